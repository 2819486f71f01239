import { definePreset } from "../../targets/definition.ts";
import type { EstimatorDefinition } from "../contract.ts";
import { lais } from "./lais.ts";

const citation = "Llorente, Curbelo, Martino, Elvira and Delgado (2022), Applied Mathematical Modelling 111";

const partial = definePreset(lais, {
  id: "plais",
  summary: "Layered importance sampling whose chains each explore the posterior of a subset of the data",
  citation,
  options: { chainTarget: { use: "partial" } },
});

const recycling = definePreset(lais, {
  id: "rlais",
  summary: "Layered importance sampling that weighs the candidates of its chains, and draws nothing more",
  citation,
  options: { source: "recycled" },
});

const partialRecycling = definePreset(partial, {
  id: "pa-rlais",
  summary: "The candidates of chains on subsets of the data, weighed with the full posterior",
  options: { source: "recycled" },
});

const hamiltonian = definePreset(lais, {
  id: "hmc-lais",
  summary: "Layered importance sampling on Hamiltonian chains",
  citation,
  options: { move: { use: "hmc" } },
});

const gibbs = definePreset(lais, {
  id: "gibbs-lais",
  summary: "Layered importance sampling on one Gibbs chain, whose conditionals are fitted on grids",
  citation,
  options: { move: { use: "gibbs" }, chains: 1, denominator: "temporal" },
});

const gibbsRecycling = definePreset(gibbs, {
  id: "gibbs-rlais",
  summary: "The candidates of each sweep of that Gibbs chain, weighed as one point against their joint density",
  options: { source: "recycled", denominator: "own" },
});

const compressed = definePreset(lais, {
  id: "compressed-lais",
  summary: "Layered importance sampling from a few normals of one covariance that sum up all the proposals",
  citation,
  options: { source: "compressed" },
});

/** The mixture holds the states that a candidate led to, which lowers Z by a term of order 1 / T. */
const markovChain = definePreset(recycling, {
  id: "markov-chain-is",
  summary: "The candidates of one Metropolis chain, weighed against the mixture of all its proposals",
  citation:
    "Schuster and Klebanov (2021), Journal of Computational and Graphical Statistics 30; Llorente et al. (2020)",
  options: { chains: 1, denominator: "temporal" },
});

// Coarse grids and fewer states keep the conformance suite quick.
const COARSE = { move: { use: "gibbs", nodes: 5, refinements: 0 } };
const FEWER_STATES = { example: { options: { drawsEach: 4, chains: 50 } } };

export const laisVariants: readonly EstimatorDefinition[] = [
  { ...partial, ...FEWER_STATES },
  recycling,
  partialRecycling,
  { ...hamiltonian, ...FEWER_STATES },
  { ...gibbs, example: { options: { ...COARSE, drawsEach: 10 } } },
  { ...gibbsRecycling, example: { options: COARSE } },
  compressed,
  markovChain,
];
