/** One CSV cell. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvCell(value: string | number | boolean | undefined): string {
  if (typeof value !== 'string') return value === undefined ? '' : String(value);
  const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One CSV line, with its line break. */
export function csvRow(cells: readonly (string | number | boolean | undefined)[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}

/** A column heading of the form `name [units]`. */
export function columnHeading(name: string, units: string | undefined): string {
  return `${name} [${units ?? 'unitless'}]`;
}
