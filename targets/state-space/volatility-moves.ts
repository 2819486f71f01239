import { cholesky, solveLower, solveUpper } from "../../numerics/linear-algebra/cholesky.ts";
import { diagonal, plus, zeros } from "../../numerics/linear-algebra/matrix.ts";
import { scatter } from "../../numerics/linear-algebra/product.ts";
import { TridiagonalFactor } from "../../numerics/linear-algebra/tridiagonal.ts";
import { add, dot } from "../../numerics/linear-algebra/vector.ts";
import type { Random } from "../../numerics/random/random.ts";
import { sliceStep } from "../../numerics/random/slice.ts";
import { positions } from "../../numerics/spans.ts";
import { mean } from "../../numerics/statistics/moments.ts";
import { type Gibbs, gibbsOver } from "../gibbs.ts";
import type { RegressionData } from "../regression/regression-data.ts";
import { squaredResiduals } from "../regression/residuals.ts";
import type { VolatilityModel } from "./volatility-model.ts";

const STATE_MOVES = 3;

/** A sweep that interweaves centred and non-centred updates, after Kastner and Frühwirth-Schnatter (2014). */
export function volatilityGibbs(model: VolatilityModel, data: RegressionData): Gibbs {
  const dimension = model.states + data.response.length;
  return gibbsOver(
    [
      {
        name: "coefficients",
        coordinates: positions(model.level),
        draw: (state, rng) => drawCoefficients(model, data, state, rng),
      },
      {
        name: "volatility",
        coordinates: positions(dimension - model.level, model.level),
        draw(state, rng) {
          const squares = squaredResiduals(data, state);
          moveStates(model, state, squares, rng);
          moveParameters(model, state, squares, rng);
        },
      },
    ],
    (rng) => {
      const state = model.drawPrior(new Float64Array(dimension), rng).fill(0, 0, model.level);
      state[model.level] = Math.log(mean(squaredResiduals(data, state)) || 1);
      state[model.step] = Math.min(state[model.step], -2);
      return model.drawStates(state, rng);
    },
  );
}

/** A weighted regression, given Student noise's mixing variables. They are drawn here and then forgotten. */
function drawCoefficients(model: VolatilityModel, data: RegressionData, state: Float64Array, rng: Random): void {
  const { rows, columns, values } = data.design;
  const squares = squaredResiduals(data, state);
  const [weighted, pull] = [zeros(rows, columns), new Float64Array(columns)];
  for (let t = 0, at = 0; t < rows; t++) {
    const precision = Math.exp(-state[model.states + t]);
    const root = Math.sqrt(precision * model.drawMixing(state, rng, squares[t] * precision));
    for (let j = 0; j < columns; j++, at++) {
      weighted.values[at] = root * values[at];
      pull[j] += weighted.values[at] * root * data.response[t];
    }
  }
  const priorPrecision = diagonal(new Float64Array(columns).fill(1 / model.prior.coefficientVariance));
  const factor = cholesky(plus(scatter(weighted), priorPrecision), "precision of the coefficients");
  state.set(solveUpper(factor, add(solveLower(factor, pull), rng.normals(new Float64Array(columns)))));
}

/**
 * Crank-Nicolson Langevin moves under the prior's precision plus the expected information of 1/2 a state. Each would be
 * exact for a normal with that precision. Their lengths are random, so some suit any series.
 */
function moveStates(model: VolatilityModel, state: Float64Array, squares: Float64Array, rng: Random): void {
  const rows = squares.length;
  const [persistence, precision] = [Math.tanh(state[model.persistence] / 2), Math.exp(-state[model.step])];
  const priorDiagonal = squares.map(
    (_, t) => precision * (1 + persistence ** 2 * (Number(t > 0) + Number(t < rows - 1) - 1)),
  );
  const offDiagonal = -persistence * precision;
  const factor = new TridiagonalFactor(
    priorDiagonal.map((entry) => entry + 0.5),
    offDiagonal,
  );
  const assess = (point: Float64Array): { logDensity: number; pull: Float64Array } => {
    const slopes = new Float64Array(rows);
    const logDensity = model.logLikelihood(point, squares, slopes) + model.logStatePrior(point);
    const excess = (t: number): number => (t < 0 || t === rows ? 0 : point[model.states + t] - point[model.level]);
    for (let t = 0; t < rows; t++)
      slopes[t] -= priorDiagonal[t] * excess(t) + offDiagonal * (excess(t - 1) + excess(t + 1));
    return { logDensity, pull: factor.forward(slopes) };
  };
  let current = assess(state);
  for (let move = 0; move < STATE_MOVES; move++) {
    const angle = (Math.PI / 2) * rng.uniform();
    const [drift, spread] = [1 - Math.cos(angle), Math.sin(angle)];
    const noise = rng.normals(new Float64Array(rows));
    const whitened = add(add(new Float64Array(rows), noise, spread), current.pull, drift);
    const candidate = state.slice();
    candidate.set(add(factor.backward(whitened.slice()), state.subarray(model.states)), model.states);
    const proposed = assess(candidate);
    const back = add(whitened, proposed.pull, drift);
    const logRatio = proposed.logDensity - current.logDensity + (dot(noise, noise) - dot(back, back) / spread ** 2) / 2;
    if (!(logRatio > -rng.exponential())) continue;
    state.set(candidate);
    current = proposed;
  }
}

function moveParameters(model: VolatilityModel, state: Float64Array, squares: Float64Array, rng: Random): void {
  const update = (at: number, logRest: () => number, follow?: () => void): void => {
    const logDensity = (value: number): number => {
      state[at] = value;
      follow?.();
      return model.logParameterPrior(state) + logRest();
    };
    state[at] = sliceStep(logDensity, state[at], 1, rng);
    follow?.();
  };
  const logLikelihood = (): number => model.logLikelihood(state, squares);
  for (const at of [model.level, model.persistence, model.step]) update(at, () => model.logStatePrior(state));

  const [level, deviation] = [state[model.level], Math.exp(state[model.step] / 2)];
  const standardised = state.slice(model.states).map((value) => (value - level) / deviation);
  const rebuild = (): void => {
    const scale = Math.exp(state[model.step] / 2);
    for (let t = 0; t < standardised.length; t++)
      state[model.states + t] = state[model.level] + scale * standardised[t];
  };
  for (const at of [model.level, model.step]) update(at, logLikelihood, rebuild);
  if (model.isStudent) update(model.degrees, logLikelihood);
}
