import { z } from "zod";

export const rankingSchema = z.union([
  z.boolean(),
  z.strictObject({
    quantity: z.string().optional().describe("One number with a truth, such as mean[2]; by default logZ"),
    per: z.string().optional().describe("A sweep axis, such as the budget, each of whose values gets its own ranking"),
  }),
]);
