import { LOG_TWO_PI } from "../../numerics/special-functions.ts";

const VARIANCE = 1e8;

/**
 * A flat posterior, on which the wrong limit is known. The suite's 2,000 draws cut a line into 2,001 gaps, and 128
 * boxes cover 1,872 of them. That share is Beta(1872, 129), and the mean of its log is ψ(1872) - ψ(2001).
 */
export const flatExample = {
  target: {
    use: "gaussian-mean-uniform",
    data: { inline: { y: [0.5] } },
    variance: VARIANCE,
    truth: { logZ: Math.log(1871.5 / 2000.5) - (LOG_TWO_PI + Math.log(VARIANCE)) / 2 },
  },
};
