import type { Random } from "../../numerics/random/random.ts";

declare module "../contract.ts" {
  interface Capabilities {
    /** A space in several regions, such as rival models, with moves between them. A proposal costs one density. */
    readonly partition: Partition;
  }
}

export interface Partition {
  readonly regions: number;
  /** The hidden units of each region's model, where the regions are networks. */
  readonly units?: readonly number[];
  /** The number of states, where that is finite. */
  readonly states?: number;
  /** A chain that starts in the first of these regions, and keeps to them. */
  start(rng: Random, range: RegionRange): PartitionChain;
}

/** Regions count from 0, and both ends are included. */
export type RegionRange = readonly [first: number, last: number];

export interface Position {
  readonly region: number;
  /** Of the mass or density whose total over a region is that region's evidence. */
  readonly logMass: number;
  /** Its number from 0, in a finite space. */
  readonly state?: number;
}

/** The chain proposes, and its user decides. A position is valid only until the next call. */
export interface PartitionChain {
  readonly current: Position;
  readonly proposed: Position;
  /** Sets `proposed`, and returns the log of the reverse move's density over this move's. */
  propose(rng: Random): number;
  settle(accepted: boolean): void;
  /** Until this is called, the chain may tune its proposals. */
  freeze(): void;
}
