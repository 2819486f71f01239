/** A worker process. Its arguments are its memory limit in megabytes and the id of its parent. */
import { isMainThread, Worker } from "node:worker_threads";
import type { Request } from "./messages.ts";

/** What Node and this package take before any repetition runs. */
const OWN_MEGABYTES = 200;

const [megabytes, parent] = process.argv.slice(2).map(Number);

if (isMainThread) {
  new Worker(new URL(import.meta.url), { argv: process.argv.slice(2), execArgv: [] }).unref();
  const loaded = import("./answer.ts");
  process.on("message", async (request: Request) => process.send?.(await (await loaded).answer(request), () => {}));
} else {
  // A thread of its own can watch a main thread that never yields, and sees typed arrays, which the heap limit misses.
  setInterval(() => {
    const isTooLarge = process.memoryUsage.rss() > (megabytes + OWN_MEGABYTES) * 2 ** 20;
    if (isTooLarge || process.ppid !== parent) process.kill(process.pid, "SIGKILL");
  }, 50);
}
