import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { evaluate } from "../../numerics/density.ts";
import { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Gaussian } from "../../numerics/distributions/gaussian.ts";
import { PositiveDefinite } from "../../numerics/linear-algebra/positive-definite.ts";
import { times } from "../../numerics/linear-algebra/vector.ts";
import { positions } from "../../numerics/spans.ts";
import { logWeights } from "../../samplers/weights.ts";
import { count } from "../../targets/definition.ts";
import { noiseAt } from "../../targets/inverse-problems/densities.ts";
import { defineEstimator } from "../contract.ts";
import { adaptationOptions, firstFit, firstProposal, fittedCovariance, ridges } from "./adaptation.ts";
import { disjointBatches, randomBatches } from "./batch-strategies.ts";
import { EXAMPLE_PROBLEM } from "./example.ts";
import { conditionalEstimate, recycle, recyclingOptions, weightedMoments } from "./recycling.ts";
import { found } from "./search.ts";
import { checkDimensions, firstNoise } from "./start.ts";
import { bestTrial, INVERSION_NEEDS, logPosteriors, tryPoints } from "./trials.ts";

export const ataisMinibatch = defineEstimator({
  id: "atais-minibatch",
  summary: "ATAIS with a part of the observations in each iteration",
  citation: "Curbelo, Martino, Llorente and Delgado-Gómez (2025), section 4.6",
  options: adaptationOptions.extend({
    ...recyclingOptions.shape,
    drawsEach: adaptationOptions.shape.drawsEach.unwrap().default(1000).describe("The draws in each iteration, N"),
    batches: count.default(5).describe("A batch holds the observations over this number: R / L"),
    strategy: z
      .enum(["disjoint", "random"])
      .default("disjoint")
      .describe("Pass once through `disjoint` batches and fuse their fits, or keep the best point over `random` ones"),
    iterations: count.optional().describe("With random batches; by default as many as `batches`"),
    reweigh: z
      .boolean()
      .default(true)
      .describe("In the end, run every draw on all the data, for the evidence and moments given Σ"),
  }),
  needs: INVERSION_NEEDS,
  example: { target: EXAMPLE_PROBLEM, options: { batches: 3 } },
  check(options, space) {
    checkDimensions(options, space);
    if (options.strategy === "random" || options.iterations === undefined) return;
    throw new OptionError(["iterations"], "Disjoint batches take one iteration each.");
  },
  budget: (evaluations, { batches, iterations = batches, reweigh }) => ({
    options: { drawsEach: Math.max(1, Math.floor(evaluations / (iterations * (1 / batches + Number(reweigh))))) },
  }),
  run({ target, rng }, options) {
    const { batches, iterations = batches, drawsEach } = options;
    const { rows } = target.inversion;
    if (batches > rows) throw new OptionError(["batches"], `There are only ${rows} observations.`);
    const strategy = (options.strategy === "disjoint" ? disjointBatches : randomBatches)(target, batches, rng);
    const cycle = ridges(options.ridgeCycle);
    let proposal = firstProposal(options, target, rng);
    let noise = firstNoise(options, target);
    const history = positions(iterations).map((index) => {
      const { sample, logDensity } = new Gaussian(proposal);
      const [proposals, points, batch] = [[proposal], sample(rng, drawsEach), strategy.batch(index)];
      const logProposalDensities = evaluate(logDensity, points);
      const trials = tryPoints(target, points, batch);
      const logDensities = logPosteriors(
        target,
        { ...trials, logPriors: times(trials.logPriors, strategy.priorPower) },
        noise,
      );
      const best = bestTrial(trials, logDensities);
      const covariance = fittedCovariance(points, logWeights(logDensities, logProposalDensities), cycle.next().value);
      const drawn = { proposals, points, logProposalDensities, draws: drawsEach };
      if (!best || !covariance) return drawn;
      const estimate = strategy.update({
        best,
        covariance,
        batch,
        noise,
        fits: index + 1 >= firstFit(options, iterations),
      });
      proposal = new Ellipsoid(estimate.parameters, covariance);
      noise = estimate.noise;
      return { ...drawn, estimate };
    });

    const parameters = found(strategy.choice());
    const fitted = new PositiveDefinite(noiseAt(target.inversion, parameters));
    const point = { parameters, noise: fitted.matrix.values };
    if (!options.reweigh) return point;
    const draws = recycle(
      target,
      history.map((each) => ({ ...each, trials: tryPoints(target, each.points) })),
      options,
    );
    const moments = weightedMoments(draws.points, draws.logWeights(fitted));
    return { ...conditionalEstimate(moments), ...point, diagnostics: { effectiveSize: moments.effectiveSize } };
  },
});
