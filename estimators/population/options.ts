import { z } from "zod";
import type { Space } from "../../targets/contract.ts";
import { poolingOptions } from "./pooling.ts";
import { checkSizes, sizeOptions } from "./sizes.ts";
import { checkStart, startOptions } from "./start.ts";

/** What every use of the loop takes. */
export const populationOptions = z.strictObject({
  ...startOptions.shape,
  ...sizeOptions.shape,
  ...poolingOptions.shape,
  weightFloor: z
    .number()
    .nonnegative()
    .default(0)
    .describe("Added to every weight, as by code that works outside log space. It spoils any estimate that it changes"),
});

/** Not every method offers the floor. */
export type PopulationOptions = Omit<z.output<typeof populationOptions>, "weightFloor"> & { weightFloor?: number };

export function checkPopulation(options: PopulationOptions, space: Space): void {
  checkStart(options, space);
  checkSizes(options);
}
