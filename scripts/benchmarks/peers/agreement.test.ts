import { expect, test } from "vitest";
import { requireAgreement } from "./agreement.ts";

test("answers must agree within their Monte Carlo error, or to rounding if they have none", () => {
  expect(() => requireAgreement("job", [0, 2], [5, 7])).not.toThrow();
  expect(() => requireAgreement("job", [0, 2], [6, 8])).toThrow("we get 1 and the peer 7");
  expect(() => requireAgreement("job", [1, 1], [1 + 1e-12, 1 + 1e-12])).not.toThrow();
  expect(() => requireAgreement("job", [1, 1], [1.000001, 1.000001])).toThrow();
  expect(() => requireAgreement("job", [1, 1], [Number.NaN, 1])).toThrow();
});
