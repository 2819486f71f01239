import { InputError } from "../../errors/input-error.ts";
import type { Block } from "../../results/store/block.ts";
import type { Job, Runner, Task } from "./task.ts";

export type Request = { readonly job: Job; readonly cell: string } | { readonly task: Task } | "close";

/** An error loses its class on the way, so bad input travels as a value. */
export type Reply = { readonly blocks: Block[] } | { readonly refusal: string };

/** Pairs a request with its reply, one at a time. Once the other side has ended, every request is rejected. */
export class Exchange {
  readonly #post: (request: Request) => void;
  #waiting: { resolve(reply: Reply): void; reject(error: Error): void } | undefined;
  #cause: Error | undefined;

  constructor(post: (request: Request) => void) {
    this.#post = post;
  }

  send(request: Request): Promise<Reply> {
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      if (this.#cause) reject(this.#cause);
      else this.#post(request);
    });
  }

  receive(reply: Reply): void {
    this.#waiting?.resolve(reply);
  }

  /** The first cause stands. */
  end(cause: Error): void {
    this.#cause ??= cause;
    this.#waiting?.reject(this.#cause);
  }
}

/** A runner in another thread or process, which `end` stops whatever it is doing. */
export function remoteRunner(
  { experiment, search, independent }: Job,
  exchange: Exchange,
  end: () => Promise<void>,
): Runner {
  let isIdle = false;
  const ask = async (request: Request): Promise<Block[]> => {
    isIdle = false;
    const reply = await exchange.send(request);
    isIdle = true;
    if ("refusal" in reply) throw new InputError(reply.refusal);
    return reply.blocks;
  };
  return {
    async prepare(cell) {
      await ask({ job: { experiment, search, independent }, cell });
    },
    run: (task) => ask({ task }),
    async close() {
      // The commands of one that is cut short are ended by their guardians.
      if (isIdle) await ask("close").catch(() => {});
      await end();
    },
  };
}
