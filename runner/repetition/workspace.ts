import type { z } from "zod";
import type { EstimatorChoice } from "../../estimators/contract.ts";
import type { Estimate } from "../../estimators/estimate.ts";
import { canonical } from "../../numerics/random/digest.ts";
import { Random } from "../../numerics/random/random.ts";
import { spans } from "../../numerics/spans.ts";
import type { Draws } from "../../samplers/draws.ts";
import { type Context, type Need, needsOf, type Stage } from "../../samplers/stage.ts";
import type { Capability, Target, Truths } from "../../targets/contract.ts";
import { completed } from "../../targets/metering.ts";
import { type Estimator, planEstimator } from "../planning/estimator.ts";
import { essentialOptions } from "../planning/identity.ts";
import { asEntry } from "../planning/method.ts";
import { type Sampler, samplerNeeds, usesPosteriorDraws, usesSampler } from "../planning/needs.ts";
import type { Instance } from "../planning/problem.ts";
import { Ledger, type StageRecord } from "./ledger.ts";
import { viewOf } from "./view.ts";

/** Stages that run once a cell. They live as long as the data set that they were computed on. */
const cellStages = new WeakMap<Instance, Map<string, StageRecord>>();

/** The numbers in one block of streamed draws: 4 MB. */
const BLOCK_VALUES = 2 ** 19;

export interface Streams {
  /** The key of the seed and the target, and of the repetition too if the data are redrawn. */
  readonly cell: string;
  /** The same, always with the repetition. */
  readonly repetition: string;
}

/** One repetition on one target. It gives each method its stream, what it needs, and the stages that variants share. */
export class Workspace {
  readonly ledger: Ledger;
  readonly #instance: Instance;
  readonly #streams: Streams;
  readonly #truth: Truths;
  readonly #stages: Record<Stage["per"], Map<string, StageRecord>>;

  constructor(instance: Instance, streams: Streams, truth: Truths = {}) {
    this.ledger = new Ledger(instance.meter);
    this.#instance = instance;
    this.#streams = streams;
    this.#truth = truth;
    const outlivesRepetition = streams.cell !== streams.repetition;
    this.#stages = { cell: (outlivesRepetition && cellStages.get(instance)) || new Map(), repetition: new Map() };
    if (outlivesRepetition) cellStages.set(instance, this.#stages.cell);
  }

  run({ definition, options, key, sampler, needs }: Estimator): Estimate | Promise<Estimate> {
    const stream = `${this.#streams.repetition} estimator ${key} ${sampler.key}`;
    const context = this.#context(needs, definition.prefers, sampler, stream, "repetition");
    let calls = 0;
    const estimate = (choice: EstimatorChoice, derived: Target, budget?: number): Promise<Estimate> =>
      this.#delegate(choice, derived, `${stream} call ${calls++}`, budget);
    const resized = (choice: EstimatorChoice, draws: number): Promise<Estimate> => {
      const entry = asEntry(choice.sampler ?? { use: sampler.definition.id, ...sampler.options });
      return estimate({ ...choice, sampler: { ...entry, draws } }, { ...this.#instance.target, truth: undefined });
    };
    return definition.run(Object.assign(context, { estimate, resized }), options);
  }

  #context(
    needs: readonly Need[],
    prefers: readonly Capability[] = [],
    sampler: Sampler,
    stream: string,
    per: Stage["per"],
  ): Context<Need> {
    return {
      target: viewOf(this.#instance.target, [...needs, ...prefers]),
      rng: new Random(stream),
      sampleSize: sampler.options.draws,
      shared: (stage, options) => this.#shared(stage, options, sampler, per),
      draws: usesPosteriorDraws(needs) ? this.#sample(sampler, [1])[0] : undefined,
      otherDraws: needs.includes("otherDraws") ? this.#sample(sampler, [1], "other draws")[0] : undefined,
      drawBlocks: needs.includes("drawBlocks") ? () => this.#blocks(sampler) : undefined,
      tempered: needs.includes("temperedDraws") ? (temperatures) => this.#sample(sampler, temperatures) : undefined,
      truth: needs.includes("truth") ? this.#truth : undefined,
    } as Context<Need>;
  }

  #shared<Schema extends z.ZodType, Value>(
    stage: Stage<Schema, Value>,
    options: z.output<Schema>,
    sampler: Sampler,
    caller: Stage["per"],
  ): Value {
    const needs = needsOf(stage, options);
    const per = usesSampler(needs) ? "repetition" : stage.per;
    if (caller === "cell" && per === "repetition")
      throw new Error(`A stage that runs once a cell cannot use ${stage.id}.`);
    const stream = `${this.#streams[per]} stage ${stage.id} ${canonical(essentialOptions(stage.options, options))} ${sampler.key}`;
    return this.ledger.stage(this.#stages[per], stream, () =>
      stage.run(this.#context(needs, stage.prefers, sampler, stream, per), options),
    );
  }

  /** Each temperature is a stage of its own, so ladders share their common rungs, and the top one is the posterior. */
  #sample(sampler: Sampler, ladder: readonly number[], run = "draws"): Draws[] {
    const { definition, key } = sampler;
    return (definition.population ? [ladder] : ladder.map((temperature) => [temperature])).flatMap((temperatures) => {
      const stream = `${this.#streams.repetition} ${run} ${key} ${temperatures.join()}`;
      return this.ledger.stage(this.#stages.repetition, stream, () =>
        this.#runSampler(sampler, temperatures, new Random(stream)),
      );
    });
  }

  /** A sample that fits in one block is the one that other variants see. */
  *#blocks(sampler: Sampler): Iterable<Draws> {
    const { definition, options, key } = sampler;
    const size = Math.ceil(BLOCK_VALUES / this.#instance.target.dimension);
    if (!definition.independent || options.draws <= size) return yield* this.#sample(sampler, [1]);
    const rng = new Random(`${this.#streams.repetition} blocks ${key}`);
    for (const [start, end] of spans(options.draws, size))
      yield* this.#runSampler({ ...sampler, options: { ...options, draws: end - start } }, [1], rng);
  }

  #runSampler(sampler: Sampler, temperatures: readonly number[], rng: Random): Draws[] {
    const { definition, options } = sampler;
    const needs = samplerNeeds(
      sampler,
      temperatures.some((temperature) => temperature !== 1),
    );
    const target = viewOf(this.#instance.target, [
      ...needs,
      ...(definition.prefers ?? []),
      "logPrior",
      "logLikelihood",
    ]);
    return definition.run({ target, temperatures, rng }, options);
  }

  /** The derived target calls this one's counted functions, and a ledger of its own leaves all that to the caller. */
  async #delegate(choice: EstimatorChoice, derived: Target, stream: string, budget?: number): Promise<Estimate> {
    const target = completed(derived);
    const estimator = await planEstimator(choice, ["sampler"], { target, targetId: "that it is given", budget });
    return new Workspace({ target, meter: this.#instance.meter }, { cell: stream, repetition: stream }).run(estimator);
  }
}
