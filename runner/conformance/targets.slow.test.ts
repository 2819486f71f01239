import { describe, expect, test } from "vitest";
import { Random } from "../../numerics/random/random.ts";
import { targets } from "../../targets/catalogue.ts";
import { SEED, targetOf } from "../experiments.fixture.ts";
import { checkTarget } from "./target.ts";

describe.each(targets)("$id", ({ id, examples }) => {
  test("has examples", () => expect(examples.length).toBeGreaterThan(0));

  test.each(examples)("conforms in example %#", async (options) => {
    const target = await targetOf({ use: id, ...options });
    const findings = checkTarget(target, new Random(`${SEED}`), 1e-6);
    expect(findings.filter((finding) => finding.problem)).toEqual([]);
    expect(findings.length).toBeGreaterThan(0);
    if (target.dimension <= 2 && target.truth?.().logZ) {
      expect(findings.map((finding) => finding.check)).toContain("the truth of logZ matches quadrature");
    }
  });
});
