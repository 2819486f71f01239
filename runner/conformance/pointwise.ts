import { evaluate, evaluateAt, gradientAt, type LogDensity } from "../../numerics/density.ts";
import { asRow, diagonal, type Matrix, row } from "../../numerics/linear-algebra/matrix.ts";
import { differenceGradient, differenceHessian, naturalSteps } from "../../numerics/optimisation/differences.ts";
import { positions } from "../../numerics/spans.ts";
import type { Target } from "../../targets/contract.ts";
import { type Finding, figure } from "./finding.ts";

/** Checks the density's consistency, gradient and Hessian at some typical points. */
export function checkPointwise(target: Target, logDensity: LogDensity, points: Matrix): Finding[] {
  const { logPrior, logLikelihood, gradient, hessian, dataSubsets, dimension } = target;
  const rows = Array.from({ length: points.rows }, (_, index) => row(points, index));
  const batch = evaluate(logDensity, points);
  const steps = rows.map((point) => naturalSteps(logDensity, point));
  const atEveryPoint = (
    check: string,
    problemAt: (point: Float64Array, index: number) => string | undefined,
  ): Finding => ({
    check,
    problem: rows
      .map((point, index) => problemAt(point, index)?.concat(` at (${Array.from(point, figure).join(", ")})`))
      .find(Boolean),
  });
  const rounding = (): number => 1e-9;
  const findings = [
    atEveryPoint("the density is a function of the point alone", (point, index) =>
      mismatch([evaluateAt(logDensity, point)], [batch[index]], rounding, () => "a second evaluation"),
    ),
  ];
  if (logPrior && logLikelihood) {
    findings.push(
      atEveryPoint("the density is the prior times the likelihood", (point, index) =>
        mismatch(
          [evaluateAt(logPrior, point) + evaluateAt(logLikelihood, point)],
          [batch[index]],
          rounding,
          () => "their log product",
        ),
      ),
    );
  }
  if (logLikelihood && dataSubsets) {
    const parts = [0, 1].map((parity) =>
      dataSubsets.logLikelihood(positions(dataSubsets.size).filter((at) => at % 2 === parity)),
    );
    findings.push(
      atEveryPoint("the likelihood is the product of those of its subsets", (point) =>
        mismatch(
          [evaluateAt(parts[0], point) + evaluateAt(parts[1], point)],
          [evaluateAt(logLikelihood, point)],
          rounding,
          () => "their log product",
        ),
      ),
    );
  }
  if (gradient) {
    findings.push(
      atEveryPoint("the gradient matches differences", (point, index) => {
        const [given, step] = [gradientAt(gradient, asRow(point)), steps[index]];
        return mismatch(
          given.values,
          differenceGradient(logDensity, point, step),
          (j) => 1e-4 / step[j],
          (j) => `entry ${j + 1}`,
          1e-4,
        );
      }),
    );
  }
  if (hessian) {
    findings.push(
      atEveryPoint("the Hessian matches differences", (point, index) => {
        const step = steps[index];
        const place = (at: number): number[] => [Math.floor(at / dimension), at % dimension];
        const slack = (at: number): number => place(at).reduce((size, j) => size / step[j], 1e-3);
        const name = (at: number): string =>
          `entry (${place(at)
            .map((j) => j + 1)
            .join(", ")})`;
        return mismatch(
          hessian(point).values,
          differenceHessian(logDensity, point, diagonal(step)).values,
          slack,
          name,
          1e-3,
        );
      }),
    );
  }
  return findings;
}

function mismatch(
  given: ArrayLike<number>,
  expected: ArrayLike<number>,
  absolute: (index: number) => number,
  name: (index: number) => string,
  relative = 1e-12,
): string | undefined {
  const index = Array.from(expected).findIndex(
    (value, at) =>
      Number.isFinite(value) && !(Math.abs(given[at] - value) <= absolute(at) + relative * Math.abs(value)),
  );
  return index < 0 ? undefined : `${name(index)} is ${figure(given[index])}, not ${figure(expected[index])},`;
}
