import { expect } from "vitest";
import { type AccuracyOptions, type Assessment, assessRmse, assessUnbiased } from "./operations/assertions.ts";
import { type CheckOptions, check } from "./operations/check.ts";
import type { Experiment } from "./operations/experiment-input.ts";

export type { AccuracyOptions };

type Subject = string | Experiment;
type BiasOptions = AccuracyOptions & { readonly tolerance?: number };
type BaselineOptions = Omit<CheckOptions, "baseline">;
type Verdict = { pass: boolean; message(): string };

/** Each takes an experiment, as a path or an object, and runs it afresh. They must be awaited. */
interface AccuracyMatchers {
  /** No bias is further from zero than Monte Carlo error and `tolerance` allow. */
  toBeUnbiased(options?: BiasOptions): Promise<void>;
  toHaveRmseBelow(limit: number, options?: AccuracyOptions): Promise<void>;
  /** The `check` command would pass. */
  toBeNoWorseThan(baseline: string, options?: BaselineOptions): Promise<void>;
}

declare module "vitest" {
  // biome-ignore lint/suspicious/noExplicitAny: the parameter must repeat vitest's own declaration
  interface Matchers<T = any> extends AccuracyMatchers {}
}

function verdict({ pass, figures }: Assessment, statement: string): Verdict {
  return { pass, message: () => `Expected the estimators ${pass ? "not " : ""}to ${statement}.\n\n${figures}` };
}

expect.extend({
  async toBeUnbiased(experiment: Subject, options: BiasOptions = {}): Promise<Verdict> {
    return verdict(await assessUnbiased(experiment, options), "be unbiased");
  },
  async toHaveRmseBelow(experiment: Subject, limit: number, options: AccuracyOptions = {}): Promise<Verdict> {
    return verdict(await assessRmse(experiment, limit, options), `have an RMSE below ${limit}`);
  },
  async toBeNoWorseThan(experiment: Subject, baseline: string, options: BaselineOptions = {}): Promise<Verdict> {
    const { passed, text } = await check(experiment, { ...options, baseline });
    return verdict({ pass: passed, figures: text }, `be no worse than ${baseline}`);
  },
});
