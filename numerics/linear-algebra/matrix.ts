/** A dense matrix stored by rows. A batch of points is a matrix with one point a row. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

export function zeros(rows: number, columns: number): Matrix {
  return { rows, columns, values: new Float64Array(rows * columns) };
}

export function diagonal(entries: ArrayLike<number>): Matrix {
  const matrix = zeros(entries.length, entries.length);
  for (let index = 0; index < entries.length; index++) matrix.values[index * (entries.length + 1)] = entries[index];
  return matrix;
}

export function identity(size: number): Matrix {
  return diagonal(new Float64Array(size).fill(1));
}

export function fromRows(rows: readonly ArrayLike<number>[]): Matrix {
  const matrix = zeros(rows.length, rows[0]?.length ?? 0);
  for (let index = 0; index < rows.length; index++) matrix.values.set(rows[index], index * matrix.columns);
  return matrix;
}

export function fromColumns(columns: readonly ArrayLike<number>[]): Matrix {
  return transpose(fromRows(columns));
}

/** A view: one point as a batch of one. */
export function asRow(values: Float64Array): Matrix {
  return { rows: 1, columns: values.length, values };
}

export function asColumn(values: Float64Array): Matrix {
  return { rows: values.length, columns: 1, values };
}

/** A view of one row. */
export function row({ columns, values }: Matrix, index: number): Float64Array {
  return values.subarray(index * columns, (index + 1) * columns);
}

/** A view of the rows from `start` up to, but not including, `end`. */
export function rowRange({ columns, values }: Matrix, start: number, end: number): Matrix {
  return { rows: end - start, columns, values: values.subarray(start * columns, end * columns) };
}

/** A copy of one column. */
export function column(
  { rows, columns, values }: Matrix,
  index: number,
  out: Float64Array = new Float64Array(rows),
): Float64Array {
  for (let i = 0; i < rows; i++) out[i] = values[i * columns + index];
  return out;
}

export function diagonalOf({ rows, values }: Matrix): Float64Array {
  return Float64Array.from({ length: rows }, (_, index) => values[index * (rows + 1)]);
}

export function transpose({ rows, columns, values }: Matrix): Matrix {
  const result = zeros(columns, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) result.values[j * rows + i] = values[i * columns + j];
  }
  return result;
}

export function scaled(matrix: Matrix, factor: number): Matrix {
  return { ...matrix, values: matrix.values.map((entry) => factor * entry) };
}

/** left + factor × right. */
export function plus(left: Matrix, right: Matrix, factor = 1): Matrix {
  return { ...left, values: left.values.map((entry, index) => entry + factor * right.values[index]) };
}

/** A copy of the chosen rows, in the order given. */
export function gatherRows({ columns, values }: Matrix, indices: ArrayLike<number>): Matrix {
  const result = zeros(indices.length, columns);
  for (let i = 0, at = 0; i < indices.length; i++) {
    for (let j = 0, from = indices[i] * columns; j < columns; j++) result.values[at++] = values[from + j];
  }
  return result;
}

/** A copy of the chosen columns, in the order given. */
export function gatherColumns({ rows, columns, values }: Matrix, indices: ArrayLike<number>): Matrix {
  const result = zeros(rows, indices.length);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < indices.length; j++) result.values[at++] = values[i * columns + indices[j]];
  }
  return result;
}
