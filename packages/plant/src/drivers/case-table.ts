import { nameKey, parseNumber, readTable, splitHeading, type Table } from '#data/tables';
import { convertUnits, InputError, messageOf, suggest } from '#core';
import { listedCases, type CaseGenerator, type Factor } from '#core/drivers';
import type { CaseValue } from '#core/recorders';
import type { AssembledPlant } from '../building/assembled-plant.js';
import { isConfigPath, spelled } from './read-design.js';

/** A table with a case in each row and a design variable in each column, headed `name` or `name [units]`. */
export class CaseTable {
  readonly #table: Table;
  readonly #columns: { readonly place: number; readonly name: string; readonly units?: string }[];

  constructor(
    private readonly plant: AssembledPlant,
    path: string,
  ) {
    const table = (this.#table = readTable(path, {
      header: (cells) => cells.some((cell) => /^[\w-]+(\.[a-z_][\w-]*)+/i.test(cell)),
    }));
    if (table.rowCount === 0) throw new InputError(`${path} has no cases below its header.`);
    this.#columns = table.headings.flatMap((heading, place) => {
      // Remarks name no variable and hold no numbers. Any other unknown column is an error.
      const isRemark = (cell: string): boolean => !/^\[?[-+.,]?\d/.test(cell);
      if (!heading.includes('.') && table.texts(place).every(isRemark)) return [];
      const { name, units } = /\[\d+\]$/.test(heading)
        ? { name: heading, units: undefined }
        : splitHeading(heading);
      return [{ place, name: spelled(plant, name), units }];
    });
  }

  /** Whether the table gives this variable as one number. Nothing if it does not give it. */
  fills(variable: string): boolean | undefined {
    const column = this.#columns.find(({ name }) => nameKey(name) === nameKey(variable));
    if (column) return !/^\[.*\d[\s,]+[-+.\d]/.test(this.#table.text(0, column.place));
    return this.#columns.some(({ name }) => name.startsWith(`${variable}[`)) ? false : undefined;
  }

  readonly generator: CaseGenerator = (factors) => {
    const { file } = this.#table;
    const listed = new Map<string, ArrayLike<CaseValue>>();
    for (const { place, name, units } of this.#columns) {
      const fed = factors.filter(({ label, variable }) =>
        [label, variable].map(nameKey).includes(nameKey(name)),
      );
      if (fed.length === 0) {
        const advice = suggest(
          name,
          factors.map(({ variable }) => variable),
        );
        throw new InputError(
          `${file}: column ${place + 1}, '${name}', is not a flagged design variable. ${advice}`,
        );
      }
      fed.forEach((factor, element) => {
        if (listed.has(factor.label)) throw new InputError(`${file}: two columns give '${factor.label}'.`);
        const values = isConfigPath(name) ? this.#settings(place) : this.#numbers(place, element, fed.length);
        listed.set(factor.label, this.#converted(values, units, factor));
      });
    }
    for (const { variable } of factors.filter(({ label }) => !listed.has(label)))
      this.plant.problem.warn(`${file} has no column for '${variable}', which keeps its value.`);
    return listedCases(Object.fromEntries(listed))(factors);
  };

  #numbers(place: number, element: number, size: number): ArrayLike<number> {
    const table = this.#table;
    if (size === 1 && !table.text(0, place).startsWith('[')) return table.numbers(place);
    return table.texts(place).map((cell, row) => {
      const items = cell
        .replace(/^\[|\]$/g, '')
        .trim()
        .split(/[\s,]+/);
      const value = parseNumber(items[element] ?? '', '.');
      if (items.length === size && Number.isFinite(value)) return value;
      return table.fail(row, place, `is '${cell.slice(0, 60)}', but must be ${size} numbers, as in [1 2].`);
    });
  }

  #settings(place: number): ArrayLike<CaseValue> {
    const cells = this.#table.texts(place);
    if (cells.every((cell) => /^[-+\d.,e\s]*$/i.test(cell))) return this.#table.numbers(place);
    return cells.map((cell, row) => {
      if (cell === '') this.#table.fail(row, place, 'is blank.');
      if (/^(true|false)$/i.test(cell)) return /^t/i.test(cell);
      return Number.isFinite(Number(cell)) ? Number(cell) : cell;
    });
  }

  #converted(
    values: ArrayLike<CaseValue>,
    from: string | undefined,
    { label, units = 'unitless' }: Factor,
  ): ArrayLike<CaseValue> {
    if (from === undefined || from === units) return values;
    try {
      return Float64Array.from(values, (value) => convertUnits(value as number, from, units));
    } catch (error) {
      throw new InputError(`${this.#table.file}: the column of '${label}': ${messageOf(error)}`);
    }
  }
}
