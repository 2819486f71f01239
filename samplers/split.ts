import { z } from "zod";
import { type Draws, halves } from "../samplers/draws.ts";

/** Fitting to the draws that are averaged biases log Z by about -d(d + 3) / 2T, for T draws in d dimensions. */
export const splitOption = z.boolean().default(true).describe("Fit on one half of the draws, average over the other");

export function splitDraws<Sample extends Draws>(draws: Sample, split: boolean): [fitted: Sample, averaged: Sample] {
  return split ? (halves(draws) as [Sample, Sample]) : [draws, draws];
}
