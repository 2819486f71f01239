/** A worker thread. An error that `answer` does not expect ends it. */
import { parentPort } from "node:worker_threads";
import { answer } from "./answer.ts";
import type { Request } from "./messages.ts";

parentPort?.on("message", async (request: Request) => parentPort?.postMessage(await answer(request)));
