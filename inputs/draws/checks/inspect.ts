import { gather } from "../../../numerics/linear-algebra/vector.ts";
import type { Column } from "../column-names.ts";
import type { Declaration } from "../constraints/declarations.ts";
import type { DrawsFiles } from "../formats/open-files.ts";
import type { StoredDraws } from "../stored-draws.ts";
import { metricWarnings, signWarnings } from "./agreement.ts";
import { refuseDependence, type Sampled } from "./dependence.ts";
import { checkCount } from "./run.ts";
import { columnsAt, movedRows, typicalRows } from "./sample.ts";
import { undeclaredConstraints } from "./undeclared.ts";

interface Reading {
  readonly files: DrawsFiles;
  readonly columns: readonly Column[];
  readonly coordinates: readonly Column[];
  readonly declarations: readonly Declaration[];
  readonly includesJacobian: boolean;
}

/** An exact relation between columns holds in any of the rows, so this many more than the dimension will show it. */
const SPARE_ROWS = 1000;

/** Refuses draws that cannot give an evidence, and returns warnings about those that may give a wrong one. */
export function inspect(
  { original, points, logDensities }: Pick<StoredDraws, "original" | "points" | "logDensities">,
  { files, columns, coordinates, declarations, includesJacobian }: Reading,
): string[] {
  const { header } = files.sources[0];
  const moved = movedRows(original);
  const fewDraws = checkCount(points.rows, moved.length, points.columns, header.file);
  const rows = typicalRows(original, moved, SPARE_ROWS + 2 * columns.length);
  const own: Sampled[] = columnsAt(original, rows).map((values, j) => ({ column: columns[j], values }));
  const free: Sampled[] = columnsAt(points, rows).map((values, j) => ({ column: coordinates[j], values }));
  const independent = new Set(coordinates);
  refuseDependence(
    own.filter(({ column }) => independent.has(column)),
    header,
  );
  const declared = new Set(declarations.flatMap(({ columns }) => columns));
  const isInStanOrder = columns.every(
    (column, j) => j === 0 || files.columns.indexOf(column) > files.columns.indexOf(columns[j - 1]),
  );
  return [
    ...fewDraws,
    ...undeclaredConstraints(original, own, declared, includesJacobian),
    ...(includesJacobian && isInStanOrder ? metricWarnings(files, free) : []),
    ...signWarnings(free, gather(logDensities, rows)),
  ];
}
