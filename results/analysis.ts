import { z } from "zod";
import { claimSchema } from "./declarations/claims.ts";
import { comparisonSchema } from "./declarations/comparisons.ts";
import { plotSchema, tableSchema } from "./declarations/displays.ts";
import { measureSchema } from "./declarations/measures.ts";
import { publishedTableSchema } from "./declarations/published.ts";
import { rankingSchema } from "./declarations/ranking.ts";

/** The keys of an experiment file that say how to read the results. None of them changes an estimate. */
export const analysisSchema = z.strictObject({
  measures: z.record(z.string(), measureSchema).optional().describe("The experiment's own measures, by name"),
  comparisons: z.array(comparisonSchema).optional().describe("Models of one data set, compared by their evidence"),
  published: z.array(publishedTableSchema).optional().describe("A paper's printed figures, to be given verdicts"),
  claims: z.array(claimSchema).optional().describe("Statements to be confirmed or refuted"),
  ranking: rankingSchema.optional().describe("Ranks the estimators over the cells, and audits their own errors"),
  tables: z.array(tableSchema).optional().describe("Tables for the report"),
  plots: z.array(plotSchema).optional().describe("Plots for the report"),
});

export type Analysis = z.output<typeof analysisSchema>;
