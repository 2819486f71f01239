// Two lanes of Doty-Humphrey's SFC64, whose counter gives every seed a period of at least 2⁶⁴.

const STATE = memory.data(64, 16);
const SPARE = memory.data(16 * 12, 16);

/** Takes 48 bytes, and discards the twelve rounds that spread them through the state. */
export function seedGenerator(seed: usize): void {
  memory.copy(STATE, seed, 48);
  v128.store(STATE, i64x2.splat(1), 48);
  fillRandom(SPARE, 16 * 12);
}

/** Writes whole vectors of 16 bytes. */
export function fillRandom(out: usize, bytes: i32): void {
  let a = v128.load(STATE, 0);
  let b = v128.load(STATE, 16);
  let c = v128.load(STATE, 32);
  let counter = v128.load(STATE, 48);
  const one = i64x2.splat(1);
  for (const end = out + usize(bytes); out < end; out += 16) {
    const bits = i64x2.add(i64x2.add(a, b), counter);
    counter = i64x2.add(counter, one);
    a = v128.xor(b, i64x2.shr_u(b, 11));
    b = i64x2.add(c, i64x2.shl(c, 3));
    c = i64x2.add(v128.or(i64x2.shl(c, 24), i64x2.shr_u(c, 40)), bits);
    v128.store(out, bits);
  }
  v128.store(STATE, a, 0);
  v128.store(STATE, b, 16);
  v128.store(STATE, c, 32);
  v128.store(STATE, counter, 48);
}

/** On the open interval (0, 1), with 52 random bits. */
export function uniform(): f64 {
  fillRandom(SPARE, 16);
  return (f64(load<u64>(SPARE) >> 12) + 0.5) * f64.EPSILON;
}
