import { z } from "zod";

export const temperaturesOption = z
  .array(z.number())
  .min(2)
  .refine(
    (list) => list[0] === 0 && list.at(-1) === 1 && list.every((each, index) => index === 0 || each > list[index - 1]),
    "Temperatures must rise from 0 to 1.",
  );
