import { z } from "zod";
import { bijectionFor } from "../coordinates.ts";
import { freeDraws } from "../draws.ts";
import { modeOptions, posteriorMode } from "../posterior-mode.ts";
import { fittedDraws, type Split, splitNeeds, splitOption } from "../split.ts";
import { type Context, defineStage } from "../stage.ts";
import { type Fit, fitOption, type Rule, rulesOnDraws } from "./rules.ts";

/** Not strict: parsing a method's options picks out those that decide the fit, so methods that agree on them share it. */
export const fitSettings = z.object({ fit: fitOption, split: splitOption.default(false), ...modeOptions.shape });

export type FitChoice = z.input<typeof fitSettings>;

export function fitNeeds({
  fit,
  split = false,
}: {
  fit: Rule;
  split?: Split;
}): ("logDensity" | "posteriorDraws" | "otherDraws")[] {
  return fit === "mode-hessian" ? ["logDensity"] : splitNeeds({ split });
}

const locationScale = defineStage({
  id: "location-scale",
  per: "cell",
  options: fitSettings,
  needs: [],
  needsFor: fitNeeds,
  run(context, { fit, split, coordinates, starts }): Fit {
    const { target, rng, shared } = context;
    if (fit === "mode-hessian") return shared(posteriorMode, { coordinates, starts });
    return rulesOnDraws[fit](freeDraws(fittedDraws(context, split), bijectionFor(target, coordinates)), rng);
  },
});

/** The posterior's location and scale in the chosen coordinates. */
export function fitFrom({ shared }: Pick<Context<never>, "shared">, choice: FitChoice): Fit {
  return shared(locationScale, fitSettings.parse(choice));
}
