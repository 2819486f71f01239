import { broadcast, plusProduct } from "./pairs";
import { at, RESULT, RIGHT } from "./regions";

/** Each row of RESULT in turn gains the row before it, or after it, times the square matrix in RIGHT. */
export function recur(rows: i32, size: i32, backwards: bool): void {
  for (let step = 1; step < rows; step++) {
    const to = at(RESULT, size * (backwards ? rows - 1 - step : step));
    const from = at(to, backwards ? size : -size);
    let j = 0;
    // Three sums in flight hide the latency of an addition.
    for (; j + 6 <= size; j += 6) {
      let first = v128.load(at(to, j));
      let second = v128.load(at(to, j), 16);
      let third = v128.load(at(to, j), 32);
      for (let k = 0, entries = at(RIGHT, j); k < size; k++, entries = at(entries, size)) {
        const weight = broadcast(at(from, k));
        first = plusProduct(first, weight, v128.load(entries));
        second = plusProduct(second, weight, v128.load(entries, 16));
        third = plusProduct(third, weight, v128.load(entries, 32));
      }
      v128.store(at(to, j), first);
      v128.store(at(to, j), second, 16);
      v128.store(at(to, j), third, 32);
    }
    for (; j < size; j++) {
      let total = load<f64>(at(to, j));
      for (let k = 0; k < size; k++) total += load<f64>(at(from, k)) * load<f64>(at(RIGHT, k * size + j));
      store<f64>(at(to, j), total);
    }
  }
}
