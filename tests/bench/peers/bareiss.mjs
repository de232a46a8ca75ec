/** Bareiss's fraction-free determinant on `bigint`. */
export function detByBareiss(matrix) {
  const rows = matrix.map((row) => row.map(BigInt));
  const size = rows.length;
  let sign = 1n;
  let previous = 1n;
  for (let step = 0; step < size; step++) {
    const found = rows.findIndex((row, index) => index >= step && row[step] !== 0n);
    if (found < 0) return 0n;
    if (found !== step) [rows[step], rows[found], sign] = [rows[found], rows[step], -sign];
    const source = rows[step];
    const pivot = source[step];
    for (let index = step + 1; index < size; index++) {
      const target = rows[index];
      const factor = target[step];
      for (let column = step + 1; column < size; column++)
        target[column] = (target[column] * pivot - factor * source[column]) / previous;
    }
    previous = pivot;
  }
  return sign * previous;
}
