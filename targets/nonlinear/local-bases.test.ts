import { expect, test } from "vitest";
import { findDataFile } from "../../inputs/data-path.ts";
import { evaluateAt } from "../../numerics/density.ts";
import { measuresOf, score, targetOf } from "../../runner/experiments.fixture.ts";

const likelihoodAt = async (options, point) =>
  evaluateAt((await targetOf({ use: "local-bases", ...options })).logLikelihood, Float64Array.from(point));

test("on two points the likelihood is a bivariate normal, and `upTo` averages it over the sizes", async () => {
  const options = { data: { inline: { x: [0, 2], y: [1, -3] } }, basis: "laplacian" };
  const normal = (variance, covariance) => {
    const determinant = variance ** 2 - covariance ** 2;
    return Math.exp(-(10 * variance + 6 * covariance) / (2 * determinant)) / (2 * Math.PI * Math.sqrt(determinant));
  };
  const [one, two] = [normal(5 / Math.E + 0.49, 5 / Math.E), normal(5 * (1 + Math.E ** -2) + 0.49, 10 / Math.E)];
  expect(await likelihoodAt({ ...options, centres: 1 }, [2, 5, 0.7])).toBeCloseTo(Math.log(one), 10);
  expect(await likelihoodAt({ ...options, centres: { upTo: 2 } }, [2, 5, 0.7])).toBeCloseTo(
    Math.log((one + two) / 2),
    10,
  );
});

const data = { file: "covid-italy-deaths.csv", input: "day", response: "deaths", logCounts: true };

test.runIf(findDataFile(data.file, { experimentFolder: "." })).each([
  ["gaussian", -101.919603, -109.075],
  ["laplacian", -116.77493, -111.361],
])("%s bases have the likelihood and evidence of an independent quadrature", async (basis, logLikelihood, logZ) => {
  expect(await likelihoodAt({ data, basis }, [20, 10, 0.5])).toBeCloseTo(logLikelihood, 5);
  const [{ mean }] = await measuresOf({
    repetitions: 8,
    target: { use: "local-bases", data, basis },
    estimators: [{ use: "importance", proposal: { use: "laplace", degrees: 4 }, draws: 500 }],
  });
  // The quadrature is good to 0.01.
  expect(score({ value: mean.value, mcse: Math.hypot(mean.mcse, 0.01) }, logZ)).toBeLessThan(4.5);
});
