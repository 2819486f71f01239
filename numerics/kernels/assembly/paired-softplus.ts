import { plusProduct } from "./pairs";
import { at, LEFT, RESULT, RIGHT } from "./regions";

/** So many factors overflow only if their logarithms average over 1.7. */
const FACTORS_A_LOGARITHM = 400;

/** RESULT = Σ log(1 + a b) for each row a of LEFT and each row b of RIGHT. The width is a multiple of 8. */
export function pairedLogProducts(leftRows: i32, rightRows: i32, width: i32): void {
  for (let left = 0; left < leftRows; left++) {
    for (let right = 0; right < rightRows; right++) {
      let total: f64 = 0;
      for (let first = 0; first < width; first += FACTORS_A_LOGARITHM) {
        const count = min(FACTORS_A_LOGARITHM, width - first);
        total += Math.log(productOfFactors(at(LEFT, left * width + first), at(RIGHT, right * width + first), count));
      }
      store<f64>(at(RESULT, left * rightRows + right), total);
    }
  }
}

function productOfFactors(a: usize, b: usize, count: i32): f64 {
  const one = f64x2.splat(1);
  let product0 = one;
  let product1 = one;
  let product2 = one;
  let product3 = one;
  for (const end = at(a, count); a < end; a += 64, b += 64) {
    product0 = f64x2.mul(product0, plusProduct(one, v128.load(a, 0), v128.load(b, 0)));
    product1 = f64x2.mul(product1, plusProduct(one, v128.load(a, 16), v128.load(b, 16)));
    product2 = f64x2.mul(product2, plusProduct(one, v128.load(a, 32), v128.load(b, 32)));
    product3 = f64x2.mul(product3, plusProduct(one, v128.load(a, 48), v128.load(b, 48)));
  }
  const product = f64x2.mul(f64x2.mul(product0, product1), f64x2.mul(product2, product3));
  return f64x2.extract_lane(product, 0) * f64x2.extract_lane(product, 1);
}
