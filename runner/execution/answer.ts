import { InputError } from "../../errors/input-error.ts";
import { localRunner } from "./local.ts";
import type { Reply, Request } from "./messages.ts";
import type { Runner } from "./task.ts";

let runner: Runner | undefined;

/** What a worker thread or process does with each request. */
export async function answer(request: Request): Promise<Reply> {
  try {
    if (request === "close") await runner?.close();
    else if ("task" in request) return { blocks: await (runner as Runner).run(request.task) };
    else {
      runner ??= localRunner(request.job);
      await runner.prepare(request.cell);
    }
    return { blocks: [] };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
