import { z } from "zod";
import { OptionError } from "../../errors/option-error.ts";
import { bijectionFor, coordinatesOption } from "../../samplers/coordinates.ts";
import { splitOption } from "../../samplers/split.ts";
import type { Space } from "../../targets/contract.ts";
import { count } from "../../targets/definition.ts";
import { traceOption } from "../trace.ts";
import { radiusOption } from "./thames-radius.ts";

export const thamesOptions = z.strictObject({
  split: splitOption.default(true),
  radius: radiusOption,
  coordinates: coordinatesOption,
  ellipsoid: z
    .enum(["fitted", "exact"])
    .default("fitted")
    .describe("From the draws or, as a yardstick, from the true posterior mean and covariance"),
  supportCorrection: count
    .optional()
    .describe("Measure the share of the ellipsoid where the posterior is positive, with this many uniform points"),
  highestDensity: z
    .boolean()
    .default(false)
    .describe(
      "Keep the draws of highest density, in the share that the ellipsoid holds of a normal: half, with the median " +
        "radius. Their region only roughly has the ellipsoid's volume, so this is biased and gives no standard error",
    ),
  trace: traceOption,
});

export type ThamesOptions = z.output<typeof thamesOptions>;

export function checkThames(
  { ellipsoid, coordinates, highestDensity, supportCorrection }: ThamesOptions,
  space: Space,
): void {
  if (ellipsoid === "exact" && bijectionFor(space, coordinates))
    throw new OptionError(
      ["ellipsoid"],
      "The true moments are those of the bounded parameters. Set coordinates: original.",
    );
  if (highestDensity && supportCorrection)
    throw new OptionError(
      ["supportCorrection"],
      "A region of highest density lies inside the support. Remove this or highestDensity.",
    );
}
