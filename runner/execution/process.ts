import { fork } from "node:child_process";
import { compiledPath } from "../installation.ts";
import { Exchange, type Reply, remoteRunner } from "./messages.ts";
import type { Job, Runner } from "./task.ts";

/** For users' modules. Some ways of running out of memory end a whole process, so a thread could not contain them. */
export function processRunner(job: Job): Runner {
  const { megabytes } = job.experiment.limits;
  const child = fork(compiledPath("runner/execution/child.cjs"), [`${megabytes}`, `${process.pid}`], {
    execArgv: [`--max-old-space-size=${megabytes}`],
    serialization: "advanced",
    // Standard output carries results, so whatever users' code prints goes to standard error.
    stdio: ["ignore", 2, 2, "ipc"],
  });
  const exchange = new Exchange((request) => child.send(request, () => {}));
  child.on("message", (reply: Reply) => exchange.receive(reply));
  const ended = new Promise<Error>((resolve) => {
    child.on("error", resolve).on("exit", (status, signal) => {
      const bySignal = `It was ended by ${signal}, as when it needs over ${megabytes} MB.`;
      resolve(new Error(signal ? bySignal : `It exited with status ${status}.`));
    });
  }).then((cause) => exchange.end(cause));
  return remoteRunner(job, exchange, () => {
    child.kill("SIGKILL");
    return ended;
  });
}
