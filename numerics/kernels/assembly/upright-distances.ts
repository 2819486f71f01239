import { broadcast, gather, plusProduct } from "./pairs";
import { at, CENTRE, LEFT, RESULT, RIGHT } from "./regions";

/**
 * RESULT = Σⱼ (RIGHTⱼ (xⱼ - CENTREⱼ))² for each row x of LEFT. It takes eight points at a time, so up to seven entries
 * of RESULT past the last are overwritten.
 */
export function storeUprightDistances(points: i32, dimension: i32): void {
  const stride = usize(dimension) << 3;
  for (let point = 0; point < points; point += 8) {
    let total0 = f64x2.splat(0);
    let total1 = f64x2.splat(0);
    let total2 = f64x2.splat(0);
    let total3 = f64x2.splat(0);
    for (let index = 0, entry = at(LEFT, point * dimension); index < dimension; index++, entry += 8) {
      const centre = broadcast(at(CENTRE, index));
      const factor = broadcast(at(RIGHT, index));
      total0 = plusSquare(total0, gather(entry, entry + stride), centre, factor);
      total1 = plusSquare(total1, gather(entry + 2 * stride, entry + 3 * stride), centre, factor);
      total2 = plusSquare(total2, gather(entry + 4 * stride, entry + 5 * stride), centre, factor);
      total3 = plusSquare(total3, gather(entry + 6 * stride, entry + 7 * stride), centre, factor);
    }
    v128.store(at(RESULT, point), total0, 0);
    v128.store(at(RESULT, point), total1, 16);
    v128.store(at(RESULT, point), total2, 32);
    v128.store(at(RESULT, point), total3, 48);
  }
}

function plusSquare(total: v128, pair: v128, centre: v128, factor: v128): v128 {
  const whitened = f64x2.mul(factor, f64x2.sub(pair, centre));
  return plusProduct(total, whitened, whitened);
}
