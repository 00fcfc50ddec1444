import { InputError, maxOf, minOf, suggest } from '#core';
import { cellsOfRows, NO_DELIMITER, rowOf, type Cells, type Row } from './cells.js';
import { customaryMark, provenMark } from './decimal-mark.js';
import { keysOf, nameKey, splitHeading } from './headings.js';
import { isMissing, looksNumeric, markOf, parseNumber, type DecimalMark } from './numbers.js';

/** A column's name, whatever its case, spacing or units, or its place from 0. */
export type Column = string | number;

export interface NumberOptions {
  /** Read a blank or `N/A` as NaN, for the caller to deal with. Default: it is an error. */
  readonly allowMissing?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
}

/** @internal */
export interface TableLayout {
  readonly file: string;
  readonly cells: Cells;
  readonly delimiter: string;
  readonly decimal?: DecimalMark;
  readonly headings: readonly string[];
  readonly preamble: readonly (readonly string[])[];
  /** The `#` lines above the table. */
  readonly comments?: string;
  /** What the file is, if it is not delimited text. */
  readonly format?: string;
  /** The rows of `cells` that hold data. */
  readonly rows: readonly number[];
}

const SEPARATED: Readonly<Record<string, string>> = {
  ',': 'Comma-separated text',
  ';': 'Semicolon-separated text',
  '\t': 'Tab-separated text',
};

/**
 * A user's table. Cells are converted only when their column is asked for. Rows count from 0.
 *
 * @example
 * ```ts
 * const table = parseTable('hour,load (kW)\n1,120\n2,135\n', 'load.csv'); // or readTable(path)
 * console.log(table.unitsOf('load')); // kW
 * console.log(table.numbers('load')[1]); // 135
 * ```
 */
export class Table {
  readonly file: string;
  /** As written. They are blank in a file with no header. */
  readonly headings: readonly string[];
  /** The rows above the header. */
  readonly preamble: readonly (readonly string[])[];
  readonly rowCount: number;
  readonly #layout: TableLayout;
  #keys: readonly string[][] | undefined;
  readonly #plainColumns = new Map<number, Float64Array | undefined>();

  /** @internal */
  constructor(layout: TableLayout) {
    this.#layout = layout;
    this.file = layout.file;
    this.headings = layout.headings;
    this.preamble = layout.preamble;
    this.rowCount = layout.rows.length;
  }

  /** The place of the first of these names that the table has. Two columns of that name are an error. */
  find(...names: readonly string[]): number | undefined {
    const keys = (this.#keys ??= this.headings.map(keysOf));
    for (const name of names) {
      const key = nameKey(name);
      const named = [...keys.keys()].filter((place) => keys[place].includes(key));
      for (const places of [named.filter((place) => keys[place][0] === key), named]) {
        if (places.length === 1) return places[0];
        const exact = places.filter((place) => this.headings[place] === name);
        if (exact.length === 1) return exact[0];
        if (places.length > 1)
          throw new InputError(
            `${this.file}: columns ${places.map((place) => place + 1).join(' and ')} are both named '${name}'. Rename or remove one.`,
          );
      }
    }
    return undefined;
  }

  /** The place of a column that must be there. */
  indexOf(column: Column): number {
    if (typeof column === 'number') {
      if (column >= 0 && column < this.headings.length) return column;
      throw new InputError(`${this.file} has no column ${column + 1}: it has ${this.headings.length}.`);
    }
    const place = this.find(column);
    if (place !== undefined) return place;
    const below = this.#lineNaming(column);
    if (below !== undefined)
      throw new InputError(
        `${this.file}:${below}: '${column}' is below the file's first row of headings. Only the first table is read, so save a second one in a file of its own.`,
      );
    const names = this.headings.filter(Boolean);
    const advice = names.length > 0 ? suggest(column, names) : 'It has no header.';
    throw new InputError(`${this.file} has no column '${column}'. ${advice}`);
  }

  /** The units in a heading such as `load (kW)` or `load [kW]`. */
  unitsOf(column: Column): string | undefined {
    return splitHeading(this.headings[this.indexOf(column)]).units;
  }

  /**
   * What the comments above the table say of a column, as in Renewables.ninja's `# Units: time in UTC, electricity in kW`.
   * @internal
   */
  noteOn(place: number): string | undefined {
    const notes = /^#\s*units:(.*)/im.exec(this.#layout.comments ?? '')?.[1].split(',') ?? [];
    const lead = `${this.headings[place]} in `;
    return notes
      .map((note) => note.trim())
      .find((note) => note.startsWith(lead))
      ?.slice(lead.length);
  }

  /** @internal What kind of file it is, in words. */
  get format(): string {
    const { format, delimiter } = this.#layout;
    return format ?? SEPARATED[delimiter] ?? 'One column of text';
  }

  /** @internal The same table under other headings, and with other rows if they are given. */
  rewritten(headings: readonly string[], rows?: readonly Row[]): Table {
    const body = rows && { cells: cellsOfRows(rows), rows: [...rows.keys()] };
    return new Table({ ...this.#layout, headings, ...body });
  }

  /** A row's cell under each heading. */
  row(row: number): string[] {
    return this.headings.map((_, place) => this.text(row, place));
  }

  /** A row's line in the file, from 1. */
  lineOf(row: number): number {
    return this.#layout.cells.line(this.#layout.rows[row]);
  }

  /** Throws an error that names the file, the line and the column. */
  fail(row: number, column: Column, cause: string): never {
    const place = this.indexOf(column);
    const name = this.headings[place] ? `'${this.headings[place]}'` : place + 1;
    throw new InputError(`${this.file}:${this.lineOf(row)}: column ${name} ${cause}`);
  }

  /** The same table with only the rows that pass a test. */
  filter(keep: (row: number) => boolean): Table {
    return new Table({ ...this.#layout, rows: this.#layout.rows.filter((_, row) => keep(row)) });
  }

  text(row: number, column: Column): string {
    return this.#layout.cells.cell(this.#layout.rows[row], this.indexOf(column));
  }

  texts(column: Column): string[] {
    const { cells, rows } = this.#layout;
    const place = this.indexOf(column);
    return rows.map((row) => cells.cell(row, place));
  }

  number(row: number, column: Column, options?: NumberOptions): number {
    return new Table({ ...this.#layout, rows: [this.#layout.rows[row]] }).numbers(column, options)[0];
  }

  /** A column's numbers. A blank or text cell is an error. */
  numbers(
    column: Column,
    { allowMissing, minimum = -Infinity, maximum = Infinity }: NumberOptions = {},
  ): Float64Array {
    const plain = this.#plain(this.indexOf(column));
    const bounded = minimum > -Infinity || maximum < Infinity;
    if (plain && (!bounded || (minOf(plain) >= minimum && maxOf(plain) <= maximum))) return plain.slice();
    const texts = this.texts(column);
    const decimal = this.#decimalMark(texts, column);
    const values = new Float64Array(texts.length);
    for (let row = 0; row < texts.length; row++) {
      const text = texts[row];
      const value = (values[row] = parseNumber(text, decimal));
      if ((value >= minimum && value <= maximum) || (allowMissing && isMissing(text))) continue;
      if (value < minimum) this.fail(row, column, `is ${text}, but must be at least ${minimum}.`);
      if (value > maximum) this.fail(row, column, `is ${text}, but must be at most ${maximum}.`);
      if (looksNumeric(text))
        this.fail(row, column, `is '${text}', but the file's decimal mark is '${decimal}'.`);
      this.fail(row, column, `is ${text ? `'${text.slice(0, 60)}'` : 'blank'}, but must be a number.`);
    }
    return values;
  }

  /** @internal Whether a column is known to hold nothing but numbers. It is quick, and may say no although it does. */
  isPlain(column: Column): boolean {
    return this.#plain(this.indexOf(column)) !== undefined;
  }

  /** The line of a later row of headings that has this name. */
  #lineNaming(name: string): number | undefined {
    const { cells, rows } = this.#layout;
    const key = nameKey(name);
    for (let row = (rows[0] ?? cells.rowCount) + 1; row < cells.rowCount; row++) {
      const texts = rowOf(cells, row);
      if (!texts.some(looksNumeric) && texts.some((text) => keysOf(text).includes(key)))
        return cells.line(row);
    }
    return undefined;
  }

  #plain(place: number): Float64Array | undefined {
    const { cells, rows, delimiter, decimal } = this.#layout;
    const mayBe =
      (delimiter === ',' || delimiter === NO_DELIMITER) &&
      decimal !== ',' &&
      looksNumeric(cells.cell(rows[0] ?? 0, place));
    if (!this.#plainColumns.has(place))
      this.#plainColumns.set(place, mayBe ? cells.decimals?.(rows, place) : undefined);
    return this.#plainColumns.get(place);
  }

  #decimalMark(texts: readonly string[], column: Column): DecimalMark {
    const { decimal, delimiter } = this.#layout;
    const proven = decimal ?? provenMark(texts);
    if (proven) return proven;
    const row = texts.findIndex((text) => markOf(text) === 'either');
    if (row < 0) return '.';
    return (
      provenMark(this.#everyCell()) ??
      customaryMark(texts, delimiter) ??
      this.fail(
        row,
        column,
        `is '${texts[row]}', which may be a decimal or thousands. Save the file without thousands separators, or with another number of decimals.`,
      )
    );
  }

  *#everyCell(): Iterable<string> {
    const { cells } = this.#layout;
    for (let row = this.preamble.length; row < cells.rowCount; row++)
      for (let column = 0; column < cells.width(row); column++) yield cells.cell(row, column);
  }
}
