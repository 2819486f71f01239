import type { z } from "zod";
import { definePreset } from "../../targets/definition.ts";
import type { EstimatorDefinition } from "../contract.ts";
import { resampleMove } from "./resample-move.ts";

type Options = z.input<typeof resampleMove.options>;

function variant(id: string, summary: string, where: string, options: Options, example: Options): EstimatorDefinition {
  const citation = `Fraccaro, Paquet and Winther (2016), ${where}`;
  return {
    ...definePreset(resampleMove, { id, summary, citation, options }),
    example: { target: resampleMove.example?.target, options: { particles: 100, ...example } },
  };
}

/** The example has no hard step, so every step is made to grow. */
const ALWAYS_GROWING: Options = { sweeps: 2, growBelow: 1, extraBatches: 1 };

export const resampleMoveEstimators: readonly EstimatorDefinition[] = [
  resampleMove,
  variant(
    "adaptive-resample-move",
    "Resample-move that adds particles at hard steps, which biases its estimate of Z",
    "algorithm 2",
    { extraBatches: 3 },
    ALWAYS_GROWING,
  ),
  variant(
    "arm-anticipate",
    "Adaptive resample-move that splits the particles which suit the next variable",
    "section 3.2",
    { extraBatches: 3, generate: "anticipate" },
    ALWAYS_GROWING,
  ),
  variant(
    "arm-reseed",
    "Adaptive resample-move whose added particles come from long, independent chains",
    "sections 3.2 and 5.1",
    { extraBatches: 2, generate: "reseed" },
    { ...ALWAYS_GROWING, warmUp: 10, fewestChains: 5 },
  ),
  variant(
    "smc-no-move",
    "Sequential Monte Carlo that adds one variable a step and never moves its particles",
    "section 4.2",
    { sweeps: 0 },
    { particles: 200 },
  ),
];
