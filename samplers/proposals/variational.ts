import { z } from "zod";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { cosineDecay } from "../../numerics/optimisation/adam.ts";
import { count } from "../../targets/definition.ts";
import { defineStage } from "../stage.ts";
import { fixedProposal } from "./fixed.ts";
import { laplaceProposal } from "./laplace.ts";
import { ascentOptions, NormalAscent } from "./normal-ascent.ts";

/** The normal of least KL(q ‖ π), as far as a fixed number of updates finds it. It is then frozen. */
export const variationalProposal = defineStage({
  id: "variational-proposal",
  per: "cell",
  options: ascentOptions
    .extend({
      use: z.enum(["stl", "dsvi"]),
      start: z
        .discriminatedUnion("use", [laplaceProposal.options, fixedProposal.options])
        .prefault({ use: "laplace" })
        .describe("The normal to start from"),
      updates: count.default(1000).describe("The steps of Adam"),
      cosine: z.boolean().default(true).describe("Lower the rate to 0 along a cosine, which stills the last steps"),
    })
    .describe(
      "A normal fitted by variational inference: stl (Roeder et al. 2017) or dsvi (Titsias and Lázaro-Gredilla 2014)",
    ),
  needs: ["logDensity", "gradient"],
  check({ start }, space) {
    if (start.degrees !== undefined) throw new OptionError(["start", "degrees"], "The start must be normal.");
    if (start.use === "fixed") atOption(["start"], () => fixedProposal.check?.(start, space));
  },
  run({ target, rng, shared }, { start, updates, cosine, ...options }) {
    const first = start.use === "fixed" ? shared(fixedProposal, start) : shared(laplaceProposal, start);
    const ascent = new NormalAscent(first, target.gradient, options);
    for (let update = 0; update < updates; update++) {
      ascent.step(rng, options.batch, cosine ? cosineDecay(update / updates) : 1);
    }
    return ascent.proposal;
  },
});
