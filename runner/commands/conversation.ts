import { Failure } from "../../errors/failure.ts";
import { evaluate, gradientAt } from "../../numerics/density.ts";
import { fromRows } from "../../numerics/linear-algebra/matrix.ts";
import { type RunContext, userContext } from "../modules/estimator-context.ts";
import { pointsOf } from "../modules/points.ts";
import type { Program } from "./program.ts";
import { type Message, PROTOCOL } from "./protocol.ts";

/** R's `set.seed` takes no more. */
const SEEDS = 2 ** 31 - 1;

export type Answer = Extract<Message, { id: number }>;

/** One repetition: gives the program its problem, and serves its requests until it answers. */
export async function converse(program: Program, context: RunContext, options: unknown): Promise<Answer> {
  const { target, draws, rng, sampleSize } = userContext(context);
  const id = program.begin({
    protocol: PROTOCOL,
    seed: 1 + rng.integer(SEEDS),
    options,
    dimension: target.dimension,
    bounds: target.bounds ?? Array.from({ length: target.dimension }, () => [-Infinity, Infinity]),
    sampleSize,
    draws: draws && {
      points: pointsOf(draws.points),
      logDensity: draws.logDensity,
      logLikelihood: draws.logLikelihood,
      chains: draws.chains,
    },
  });
  for (;;) {
    const message = await program.receive();
    if ("id" in message) {
      // A second answer to the last repetition must not pass for the answer to this one.
      if (message.id === id) return message;
      throw new Failure("error", "The program's answer does not carry the id of this run. Give one answer to each.");
    }
    program.send({ type: "values", values: served(message, { target, rng }) });
  }
}

function served(request: Exclude<Message, Answer>, { target, rng }: Pick<RunContext, "target" | "rng">): unknown {
  const name = request.type === "evaluate" ? request.function : request.type;
  if (!target[name]) throw new Failure("error", `The program asked for ${name}, which its needs do not list.`);
  if (request.type === "samplePrior") return pointsOf(target.samplePrior(rng, request.count));
  if (request.points.some((point) => point.length !== target.dimension)) {
    throw new Failure("error", `The program asked for ${name} at a point that is not of length ${target.dimension}.`);
  }
  if (request.points.length === 0) return [];
  const points = fromRows(request.points);
  if (request.function !== "gradient") return evaluate(target[request.function], points);
  return pointsOf(gradientAt(target.gradient, points));
}
