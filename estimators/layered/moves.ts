import type { Gradient } from "../../numerics/density.ts";
import type { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { Normal } from "../../numerics/distributions/univariate.ts";
import { diagonalOf, identity, type Matrix, scaled } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { type CoordinateProposal, CoordinateWalk } from "../../samplers/chains/coordinate-walk.ts";
import { gridProposal } from "../../samplers/chains/grid-proposal.ts";
import { HamiltonianWalk } from "../../samplers/chains/hamiltonian-walk.ts";
import { drawSteps } from "../../samplers/chains/leapfrog-steps.ts";
import { RandomWalk } from "../../samplers/chains/random-walk.ts";
import type { Walkers } from "../../samplers/chains/walkers.ts";
import type { ChainTarget } from "./chain-targets.ts";
import type { MoveChoice } from "./move-options.ts";

/** Chains that step together on one target. */
export interface Walk {
  readonly walkers: Walkers;
  /** Those of the last step, accepted or not. */
  readonly candidates?: Walkers;
  /** Of the candidates, where they are not normal about the states that they left. */
  readonly logProposalDensities?: Float64Array;
  step(rng: Random): void;
}

/** `shape` has the covariance of the lower layer's proposals, and the mean of all the chains' starts. */
export function startWalk(
  move: MoveChoice,
  { logDensity, gradient }: ChainTarget,
  starts: Matrix,
  shape: Ellipsoid,
  rng: Random,
): Walk {
  const factorFor = (scale: number | undefined): Matrix =>
    scale ? scaled(identity(shape.dimension), scale) : shape.factor;
  const variances = diagonalOf(shape.scale);
  switch (move.use) {
    case "metropolis":
      return withSteps(1, new OpenWalk(logDensity, undefined, starts, factorFor(move.scale)));
    case "hmc": {
      const { stepSize: size, momentumVariance } = move;
      const steps = drawSteps(move.leapfrogSteps, rng);
      const dynamics = { density: logDensity, gradient: gradient as Gradient, steps: () => steps };
      const stepSize = typeof size === "number" ? size : size[0] + (size[1] - size[0]) * rng.uniform();
      return withSteps(
        stepSize,
        new HamiltonianWalk(dynamics, starts, factorFor(momentumVariance && momentumVariance ** -0.5)),
      );
    }
    case "mh-within-gibbs": {
      const { scale } = move;
      const proposal: CoordinateProposal = (_, j) => (from) => new Normal(from, scale ? scale ** 2 : variances[j]);
      return new CoordinateWalk(logDensity, starts, proposal, 1);
    }
    case "gibbs": {
      const { nodes, refinements, tries, scale } = move;
      const proposal: CoordinateProposal = (conditional, j) => {
        const grid = { nodes, refinements, centre: shape.centre[j], scale: scale ?? Math.sqrt(variances[j]) };
        const fit = gridProposal(conditional, grid);
        return () => fit;
      };
      return new CoordinateWalk(logDensity, starts, proposal, tries);
    }
  }
}

/** A random walk that shows its candidates. */
class OpenWalk extends RandomWalk {
  readonly candidates: Walkers = this.proposed;
}

function withSteps(size: number, walk: RandomWalk): Walk {
  walk.scales.fill(size);
  return walk;
}
