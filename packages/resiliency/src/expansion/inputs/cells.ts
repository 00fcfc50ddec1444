import type { Column, NumberOptions, Table } from '#data/tables';

/** SDOM rounds all its inputs but the scalars to five decimals, and its costs depend on that. */
export function rounded(value: number): number {
  return Math.round(value * 1e5) / 1e5;
}

/** A cell that is not below zero, unless the options say otherwise. */
export function cellAt(table: Table, row: number, column: Column, options?: NumberOptions): number {
  return rounded(table.number(row, column, { minimum: 0, ...options }));
}

export function positiveAt(table: Table, row: number, column: Column, maximum?: number): number {
  const value = cellAt(table, row, column, { maximum });
  return value > 0 ? value : table.fail(row, column, `is ${table.text(row, column)}, but must be above 0.`);
}

/** A column of names, of which none is blank or repeated. */
export function namesIn(table: Table, column: Column, keyOf: (name: string) => string): string[] {
  const seen = new Set<string>();
  return table.texts(column).map((name, row) => {
    if (name === '') table.fail(row, column, 'is blank, but must be a name.');
    if (seen.has(keyOf(name))) table.fail(row, column, `names '${name}' a second time.`);
    seen.add(keyOf(name));
    return name;
  });
}
