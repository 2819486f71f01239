// A state of binary units is a row of bits, padded with zeros to whole words of 64.

import { at } from "./regions";

/** The address of one chain's state in an array of them. */
export function stateAt(states: usize, chain: i32, units: i32): usize {
  return at(states, chain * ((units + 63) >> 6));
}

/** From rows of doubles. Returns whether all were 0 or 1. */
export function packStates(values: usize, states: usize, chains: i32, units: i32): bool {
  let others = 0;
  for (let chain = 0; chain < chains; chain++) {
    for (let first = 0; first < units; first += 64) {
      let word: u64 = 0;
      for (let bit = 0, bits = min(64, units - first); bit < bits; bit++, values += 8) {
        const value = load<f64>(values);
        word |= u64(value === 1) << u64(bit);
        others |= i32(value !== 0) & i32(value !== 1);
      }
      store<u64>(at(stateAt(states, chain, units), first >> 6), word);
    }
  }
  return others === 0;
}

export function unpackStates(states: usize, values: usize, chains: i32, units: i32): void {
  for (let chain = 0; chain < chains; chain++) {
    const state = stateAt(states, chain, units);
    for (let unit = 0; unit < units; unit++, values += 8) {
      store<f64>(values, f64((i32(load<u8>(state + usize(unit >> 3))) >> (unit & 7)) & 1));
    }
  }
}
