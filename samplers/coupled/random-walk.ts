import type { Ellipsoid } from "../../numerics/distributions/ellipsoid.ts";
import { PrecisionNormal } from "../../numerics/distributions/precision-normal.ts";
import { solveLower } from "../../numerics/linear-algebra/cholesky.ts";
import { identity, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import { add, dot, subtract } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import type { ChainState, CoupledKernel } from "./kernel.ts";
import { maximalPartner } from "./maximal.ts";

export interface WalkState extends ChainState {
  /** The point in unconstrained coordinates, and their log density. */
  readonly free: Float64Array;
  readonly logDensity: number;
}

/**
 * The second chain's standard normal noise, given the first's and the whitened gap from the second chain to the first.
 * Undefined when it is noise + gap, so that both propose one point.
 */
type Coupling = (noise: Float64Array, gap: Float64Array, rng: Random) => Float64Array | undefined;

/** Both are maximal. Where the proposals differ, reflection still draws the chains together (Bou-Rabee et al. 2020). */
export const COUPLINGS = {
  reflection(noise, gap, rng) {
    const [along, squaredGap] = [dot(noise, gap), dot(gap, gap)];
    return rng.exponential() > along + squaredGap / 2 ? undefined : add(noise, gap, (-2 * along) / squaredGap);
  },
  maximal(noise, gap, rng) {
    const [unit, shared] = [identity(gap.length), add(noise, gap)];
    const own = new PrecisionNormal(unit, new Float64Array(gap.length));
    const partner = maximalPartner(shared, new PrecisionNormal(unit, gap), own, rng);
    return partner === shared ? undefined : partner;
  },
} satisfies Record<string, Coupling>;

interface Walk {
  /** The normal that chains start from. */
  readonly start: Ellipsoid;
  /** Cholesky factors of the steps' covariance. Each step takes one at random, the same for both chains. */
  readonly factors: readonly Matrix[];
  readonly coupling: keyof typeof COUPLINGS;
}

/** Random-walk Metropolis. Coupled chains decide with one uniform, so they tend to accept together. */
export function coupledWalk(
  stateAt: (free: Float64Array) => WalkState,
  { start, factors, coupling }: Walk,
): CoupledKernel<WalkState> {
  const { dimension } = start;
  const factorOf = (rng: Random): Matrix => factors[factors.length > 1 ? rng.integer(factors.length) : 0];
  const noise = new Float64Array(dimension);
  const proposal = ({ free }: WalkState, { values: lower }: Matrix, normals: Float64Array): WalkState => {
    const moved = new Float64Array(dimension);
    for (let i = 0; i < dimension; i++) {
      moved[i] = free[i];
      for (let j = 0; j <= i; j++) moved[i] += lower[i * dimension + j] * normals[j];
    }
    return stateAt(moved);
  };
  const decide = (state: WalkState, proposed: WalkState, allowance: number): WalkState =>
    state.logDensity - proposed.logDensity < allowance ? proposed : state;
  return {
    start: (rng) => stateAt(start.sample(rng, 1).values),
    step: (state, rng) => decide(state, proposal(state, factorOf(rng), rng.normals(noise)), rng.exponential()),
    stepTogether(first, second, rng) {
      const factor = factorOf(rng);
      const proposed = proposal(first, factor, rng.normals(noise));
      const own = COUPLINGS[coupling](noise, solveLower(factor, subtract(first.free, second.free)), rng);
      const allowance = rng.exponential();
      const partner = own ? proposal(second, factor, own) : proposed;
      return [decide(first, proposed, allowance), decide(second, partner, allowance)];
    },
  };
}
