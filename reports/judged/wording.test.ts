import { expect, test } from "vitest";
import { Wording } from "./wording.ts";

test("a measure names its quantity, unless it is named after it", () => {
  const wording = new Wording({ titles: { acceptance: "Acceptance rate" } });
  expect(wording.subject([{ measure: "rmse", quantity: "logZ", value: 1 }])).toBe("RMSE of logZ");
  expect(wording.subject([{ measure: "acceptance", quantity: "acceptance", value: 1 }])).toBe("Acceptance rate");
});

test("a title is not put down to the stored quantity, which may be on another scale", () => {
  const wording = new Wording({ titles: { middle: "Median Bayes factor" } });
  expect(wording.subject([{ measure: "middle", quantity: "logBayesFactor", value: 1 }])).toBe("Median Bayes factor");
});
