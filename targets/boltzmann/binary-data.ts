import { z } from "zod";
import { InputError } from "../../errors/input-error.ts";
import { atOption, OptionError } from "../../errors/option-error.ts";
import { fromColumns, gatherRows, type Matrix } from "../../numerics/linear-algebra/matrix.ts";
import type { Random } from "../../numerics/random/random.ts";
import { positions } from "../../numerics/spans.ts";
import type { TargetContext } from "../contract.ts";
import { type Columns, readData, storedData } from "../data-source.ts";
import { positive } from "../definition.ts";
import { unpackRows } from "./base64.ts";
import { patternImages, patternOption } from "./patterns.ts";
import { resized, resizeOption } from "./resizing.ts";

/** Examples of zeros and ones, one a row. */
export interface BinaryData {
  readonly training: Matrix;
  /** It has no rows if none were held out. */
  readonly test: Matrix;
}

declare module "../contract.ts" {
  interface Capabilities {
    readonly binaryData: BinaryData;
  }
}

export const binaryDataOption = z.strictObject({
  ...storedData,
  simulate: patternOption.optional().describe("An artificial set of images"),
  ignore: z.array(z.string()).default([]).describe("Columns that are not pixels"),
  brightest: positive.default(1).describe("A pixel is set to 1, once, with the probability of its value over this"),
  packed: z.string().optional().describe("A column of the file that has all of a row's pixels, as bits in base64"),
  resize: resizeOption.optional().describe("Crops the binary images, and pools them to another size"),
  test: z.string().optional().describe("A column that is 1 in the rows of the test set"),
  holdOutEvery: z.int().min(2).optional().describe("Or, with 10, put rows 1, 11, 21 and so on in the test set"),
  seed: z.int().default(1).describe("Chooses the random pixels, which do not depend on the experiment's seed"),
});

type Option = z.output<typeof binaryDataOption>;

export function readBinaryData(option: Option, context: TargetContext): BinaryData {
  const { file, inline, simulate, resize, test, holdOutEvery, seed } = option;
  if (test !== undefined && holdOutEvery !== undefined)
    throw new OptionError(["data"], "Give test or holdOutEvery, not both.");
  const rng = context.dataStream(["binary", simulate, seed], false);
  const isHeldOut = (row: number): boolean => holdOutEvery !== undefined && row % holdOutEvery === 0;
  const shaped = (images: Matrix): Matrix =>
    resize ? atOption(["data", "resize"], () => resized(images, resize)) : images;
  if (simulate && file === undefined && inline === undefined && test === undefined) {
    return divided(shaped(patternImages(simulate, rng)), isHeldOut);
  }
  const table = readData(option, context, () => {
    throw new OptionError(["data", "test"], "Simulated images have no such column. Use holdOutEvery.");
  });
  const images =
    option.packed === undefined ? sampledPixels(table, option, rng) : packedPixels(option.packed, file, context);
  const inTest = test === undefined ? undefined : atOption(["data", "test"], () => table.indicator(test));
  return divided(shaped(images), inTest ? (row) => inTest[row] === 1 : isHeldOut);
}

function packedPixels(column: string, file: string | undefined, context: TargetContext): Matrix {
  return atOption(["data", "packed"], () => {
    if (file === undefined) throw new InputError("Only a file can have a packed column.");
    return unpackRows(context.table(file).labels(column), 1);
  });
}

function sampledPixels(table: Columns, { ignore, test, brightest }: Option, rng: Random): Matrix {
  return atOption(["data"], () => {
    const others = [...ignore, ...(test === undefined ? [] : [test])].map((name) => table.resolve(name));
    const pixels = table.names.filter((name) => !others.includes(name));
    if (pixels.length === 0) throw new InputError("No column is left for the pixels.");
    const sampled = (name: string): Float64Array =>
      table.numbers(name).map((value, row) => {
        if (value >= 0 && value <= brightest) return Number(rng.uniform() * brightest < value);
        throw new InputError(
          `Row ${row + 1} of column "${name}" is ${value}, but a pixel must be from 0 to ${brightest}. Set brightest, or ignore the column.`,
        );
      });
    return fromColumns(pixels.map(sampled));
  });
}

function divided(images: Matrix, isTest: (row: number) => boolean): BinaryData {
  const rows = positions(images.rows);
  const training = gatherRows(
    images,
    rows.filter((row) => !isTest(row)),
  );
  if (training.rows === 0) throw new OptionError(["data"], "No row is left for training.");
  return { training, test: gatherRows(images, rows.filter(isTest)) };
}
