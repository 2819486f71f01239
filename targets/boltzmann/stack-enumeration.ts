import { softplusTotals } from "../../numerics/kernels/binary-units.ts";
import { type Matrix, row } from "../../numerics/linear-algebra/matrix.ts";
import { productTransposed } from "../../numerics/linear-algebra/product.ts";
import { addToRows } from "../../numerics/linear-algebra/vector.ts";
import { logAddExp, logSumExp } from "../../numerics/log-space.ts";
import { allStates } from "./enumeration.ts";
import { logVisibleMarginal, type Machine } from "./machine.ts";

/** One number for each state, still to be reduced by log Z of the top machine. */
export interface StackScores {
  /** The variational bound of Salakhutdinov and Murray (2008), equation 22. */
  readonly bounds: Float64Array;
  readonly logProbabilities: Float64Array;
}

/** Sums over every state of each hidden layer below the top one. */
export function exactStackScores([machine, ...above]: readonly Machine[], visible: Matrix): StackScores {
  if (above.length === 0) {
    const marginals = logVisibleMarginal(machine, visible);
    return { bounds: marginals, logProbabilities: marginals };
  }
  const bounds = new Float64Array(visible.rows);
  const logProbabilities = new Float64Array(visible.rows).fill(-Infinity);
  const hiddenInputs = machine.hiddenInputs(visible);
  const hiddenTotals = softplusTotals(hiddenInputs);
  for (const hidden of allStates(machine.hiddenBias.length)) {
    const scores = exactStackScores(above, hidden);
    const visibleInputs = machine.visibleInputs(hidden);
    // These have a row for each visible state, and a column for each hidden one.
    const recognition = productTransposed(hiddenInputs, hidden);
    const logLikelihoods = productTransposed(visible, visibleInputs);
    addToRows(logLikelihoods, softplusTotals(visibleInputs), -1);
    for (let item = 0; item < visible.rows; item++) {
      const terms = row(logLikelihoods, item);
      for (let state = 0; state < hidden.rows; state++) {
        const logQ = recognition.values[item * hidden.rows + state] - hiddenTotals[item];
        bounds[item] += Math.exp(logQ) * (terms[state] + scores.bounds[state] - logQ);
        terms[state] += scores.logProbabilities[state];
      }
      logProbabilities[item] = logAddExp(logProbabilities[item], logSumExp(terms));
    }
  }
  return { bounds, logProbabilities };
}
