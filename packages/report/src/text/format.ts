export { formatNumber, formatPercent, formatQuantity, readableUnits } from '#core';

/** Rows of text with their columns aligned. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** Numbers with the same decimals, enough to give `like` three digits. Default: the greatest of them. */
export function formatColumn(
  values: readonly number[],
  like: number = Math.max(...values.map(Math.abs)),
): string[] {
  const decimals = like > 0 ? Math.min(6, Math.max(0, 2 - Math.floor(Math.log10(like)))) : 0;
  return values.map((value) =>
    value
      .toFixed(decimals)
      .replace(/^-(?=[0.]*$)/, '')
      .replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')),
  );
}
