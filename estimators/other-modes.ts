import type { z } from "zod";
import { type modeOptions, posteriorMode } from "../samplers/posterior-mode.ts";
import type { ProposalChoice } from "../samplers/proposals/proposal.ts";
import type { Context } from "../samplers/stage.ts";
import type { Diagnostics } from "./estimate.ts";

type Sharing = Pick<Context<never>, "shared">;

/** For a method that rests on one mode. Its search has run already, so this costs nothing. */
export function otherModesOf({ shared }: Sharing, { coordinates, starts }: z.output<typeof modeOptions>): Diagnostics {
  return { otherModes: shared(posteriorMode, { coordinates, starts }).otherModes };
}

export function otherModesBeside(context: Sharing, proposal: ProposalChoice): Diagnostics | undefined {
  return proposal.use === "laplace" ? otherModesOf(context, proposal) : undefined;
}
