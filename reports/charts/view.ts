import type { Loader, LoggerInterface, Spec, View } from "vega";
import { messageOf } from "../../errors/failure.ts";
import { textWidth } from "./text-width.ts";

export const REFUSAL = "A plot may use only the tables of its run, not a URL or a file.";

/**
 * Runs Vega with no browser, no network and no files. Vega logs its errors and carries on, which would leave a plot
 * silently incomplete, so the first is thrown. It is loaded on the first call: commands that draw nothing do not wait.
 */
export async function withView<Result>(specification: Spec, use: (view: View) => Promise<Result>): Promise<Result> {
  const vega = await import("vega");
  (vega as unknown as { textMetrics: { width: typeof textWidth } }).textMetrics.width = textWidth;
  const problems: string[] = [];
  const logger = await quietLogger((problem) => problems.push(messageOf(problem)));
  const view = new vega.View(vega.parse(specification), { renderer: "none", loader: refusingLoader(problems), logger });
  const result = await use(view).finally(() => view.finalize());
  if (problems.length > 0) throw new Error(problems[0]);
  return result;
}

/** It passes on errors, and drops warnings about style. */
export async function quietLogger(onError: (problem: unknown) => void): Promise<LoggerInterface> {
  const vega = await import("vega");
  return vega.logger(vega.Error, undefined, (_method, _level, [problem]) => onError(problem));
}

/** It answers with nothing instead of rejecting, since Vega leaves the rejection of a link unhandled. */
function refusingLoader(problems: string[]): Loader {
  const refuse = async (): Promise<string> => {
    problems.push(REFUSAL);
    return "";
  };
  return { load: refuse, http: refuse, file: refuse, sanitize: async () => ({ href: await refuse() }) };
}
