import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatCount, formatMeasured, formatNumber, formatRatio, formatSeconds, inOneLine } from "./numbers.ts";

describe("a figure with its MCSE", () => {
  test.each([
    [0.0123456, 0.0034, "0.012 ± 0.003"],
    [0.0123456, 0.00142, "0.0123 ± 0.0014"],
    [-8278.83412, 0.004, "-8278.834 ± 0.004"],
    [300.4567, 0.14, "300.46 ± 0.14"],
    [12345, 678, "12300 ± 700"],
    [-0.0004, 0.05, "0.00 ± 0.05"],
    [0.5, 0.0996, "0.50 ± 0.10"],
    [-0.00003, 0.00009, "-0.00003 ± 0.00009"],
    [0.0000242, 0.0000023, "2.42e-5 ± 0.23e-5"],
    [1.234e-7, 4e-9, "1.23e-7 ± 0.04e-7"],
    [9.8e-9, 9e-9, "1.0e-8 ± 0.9e-8"],
    [3e130, 2.9e130, "3.0e130 ± 2.9e130"],
    [1e-320, 5e-321, "1.0e-320 ± 0.5e-320"],
    [-8278.834123, 0, "-8278.8341"],
    [0.3, 1e-17, "0.3"],
    [0, 0, "0"],
    [-8278.834123, Number.NaN, "-8278.83 ± ?"],
    [Infinity, Number.NaN, "∞"],
    [Number.NaN, Number.NaN, "undefined"],
  ])("%d with MCSE %d is %s", (value, mcse, expected) => {
    expect(inOneLine(formatMeasured({ value, mcse }))).toBe(expected);
  });

  test("never has a digit far below its error, and is never rounded by much of it", () => {
    const sizes = fc.double({ min: -40, max: 40, noNaN: true });
    const precisions = fc.double({ min: -3, max: 9, noNaN: true });
    const property = fc.property(sizes, precisions, fc.constantFrom(-1, 1), (size, precision, sign) => {
      const [value, mcse] = [sign * 10 ** size, 10 ** (size - precision)];
      const { text, margin = "" } = formatMeasured({ value, mcse });
      expect(Math.abs(Number(text) - value)).toBeLessThan(0.17 * mcse);
      expect(Math.abs(Number(margin.slice(2)) - mcse)).toBeLessThan(0.17 * mcse);
      const [, decimals, power = "0"] = /\.(\d+)(?:e(.+))?/.exec(text) ?? [];
      if (decimals) expect(10 ** (Number(power) - decimals.length)).toBeGreaterThan(mcse / 31);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

test.each([
  [12345.6, 9012, 16789, "12000 [9000, 17000]"],
  [123.4, 45.6, 345.6, "120 [46, 350]"],
  [1.23456, 1.2268, 1.2424, "1.235 [1.227, 1.242]"],
  [2.46e7, 1.1e7, 5.5e7, "2.5e7 [1.1e7, 5.5e7]"],
  [3, 0, Infinity, "3.0 [0, ∞]"],
  [1, 1, 1, "1"],
  [Infinity, Infinity, Infinity, "∞"],
  [2.345, Number.NaN, Number.NaN, "2.3 [?]"],
])("the ratio %d in [%d, %d] is %s", (value, low, high, expected) => {
  expect(inOneLine(formatRatio({ value, low, high }))).toBe(expected);
});

test("plain numbers keep the zeros that matter", () => {
  expect([100, 0.25, 1e7, 1.5e-10, 999.9, -Infinity].map((value) => formatNumber(value))).toEqual([
    "100",
    "0.25",
    "1e7",
    "1.5e-10",
    "1000",
    "-∞",
  ]);
  expect([0, 2.5, 123456.4, 12345678].map(formatCount)).toEqual(["0", "2.5", "123456", "1.23e7"]);
  expect([0, 4.26e-5, 0.000999, 0.0123, 123].map(formatSeconds)).toEqual(["0 s", "43 µs", "1 ms", "12 ms", "120 s"]);
});
