import { InputError } from "../../errors/input-error.ts";
import { hasNumeral, headerOf } from "./header.ts";
import { leadingRecords, NO_DELIMITER, SPACES } from "./records.ts";

export interface Layout {
  readonly delimiter: string;
  readonly headerLine: number;
}

/** Commas and spaces come last because they also occur inside cells. */
const DELIMITERS = ["\t", ";", "|", ",", SPACES, NO_DELIMITER];
const SAMPLED_LINES = 60;

/** Finds the delimiter and the header: the first reading under which a row of names stands over rows of its width. */
export function layoutOf(lines: readonly string[], file: string): Layout {
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(lines[0])?.[1];
  if (declared === '"') throw new InputError("A quotation mark cannot be the delimiter.", { file, line: 1 });
  const content = declared ? ["", ...lines.slice(1)] : lines;
  let filled = 0;
  const end = content.findIndex((line) => /^\s*[^\s#]/.test(line) && ++filled > SAMPLED_LINES);
  const sample = end < 0 ? content : content.slice(0, end);
  if (sample.every((line) => line.trim() === "")) throw new InputError("This file is empty.", { file });

  const delimiters = declared ? [declared, NO_DELIMITER] : DELIMITERS;
  // NumPy writes its header as a comment.
  const first = sample.findIndex((line) => /^\s*[^\s#]/.test(line));
  const uncommented = sample.map((line, index) => (index === first - 1 ? line.replace(/^\s*#/, "") : line));
  const readings = uncommented[first - 1] === sample[first - 1] ? [sample] : [sample, uncommented];
  let numberedNames: Layout | undefined;
  let wordsOnly: Layout | undefined;
  for (const delimiter of delimiters) {
    // A doubtful reading is still better than one that splits sentences, or that splits nothing.
    if ((wordsOnly && delimiter === SPACES) || (numberedNames && delimiter === NO_DELIMITER)) break;
    if (delimiter !== SPACES && delimiter !== NO_DELIMITER && !sample.some((line) => line.includes(delimiter)))
      continue;
    for (const text of readings) {
      const records = leadingRecords(text.join("\n"), delimiter);
      const header = headerOf(records, delimiter, text);
      if (!header) continue;
      const layout = { delimiter, headerLine: header.line };
      if (hasNumeral(header)) numberedNames ??= layout;
      else if (records.some(hasNumeral)) return layout;
      else wordsOnly ??= layout;
    }
  }
  const doubtful = numberedNames ?? wordsOnly;
  if (doubtful) return doubtful;
  const problem = "This file has no header that fits its rows. Put one name for each column above the first row.";
  throw new InputError(problem, { file, line: Math.max(first, 0) + 1 });
}
