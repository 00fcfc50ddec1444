import { exists, InputError, join } from '#core';
import { nameKey, readTable, type Table } from '#data/tables';
import { filesIn } from './snapshot-table.js';

/** The inputs whose files have no year in their names. */
const UNDATED = ['fixed_dem_charges', 'var_dem_charges'];

/** The files that a design ran on. */
export interface InputFolder {
  /** The path of an input. There may be no such file. */
  path(name: string): string;
  /** Whether the design had this input. Without it, its series is zero. */
  has(name: string): boolean;
  /** The factor by which the design scaled a must-run series, such as `AlphaNuclear`. */
  factor(name: string): number;
  /** The design's `Formulation` of a component, if the folder says. */
  formulation(component: string): string | undefined;
}

/** The inputs of SDOM's outage study: every file is there under its exact name. */
export function outageInputs(folder: string, year: number): InputFolder {
  return {
    path: (name) => join(folder, UNDATED.includes(name) ? `${name}.csv` : `${name}_${year}.csv`),
    has: () => true,
    factor: () => 1,
    formulation: () => undefined,
  };
}

function rowOf(table: Table | undefined, column: string, name: string): Table | undefined {
  const rows = table?.filter((row) => nameKey(table.text(row, column)) === nameKey(name));
  return rows?.rowCount ? rows : undefined;
}

/**
 * Finds the inputs of SDOM's capacity expansion. A file's name need only begin with the input's, whatever its case,
 * spaces, hyphens and underscores. Where several do, the year chooses.
 */
export function expansionFileFinder(folder: string, year?: number): (name: string) => string | undefined {
  const files = filesIn(folder, 'inputs').filter((file) => /\.csv$/i.test(file));
  return (name) => {
    const named = files.filter((file) => nameKey(file).startsWith(nameKey(name)));
    const chosen =
      named.length > 1
        ? named.filter((file) => nameKey(file) === nameKey(`${name}${year ?? ''}.csv`))
        : named;
    if (named.length > 1 && chosen.length !== 1)
      throw new InputError(
        `${folder} has ${named.join(' and ')}. Give the 'year' of one, or remove the others.`,
      );
    return chosen[0] && join(folder, chosen[0]);
  };
}

/**
 * The inputs of SDOM's capacity expansion.
 * @param ownScalars The path of the scalars that the design ran with. If it exists, it replaces the folder's.
 */
export function expansionInputs(folder: string, year: number, ownScalars: string): InputFolder {
  const find = expansionFileFinder(folder, year);
  const [scalars, formulations] = [
    ['scalars', 'Parameter'],
    ['formulations', 'Component'],
  ].map(([name, column]) => {
    const path = name === 'scalars' && exists(ownScalars) ? ownScalars : find(name);
    return path ? readTable(path, { header: [column] }) : undefined;
  });
  const formulation = (component: string): string | undefined =>
    rowOf(formulations, 'Component', component)?.text(0, 'Formulation');
  return {
    path: (name) => find(name) ?? join(folder, `${name}_${year}.csv`),
    has(name) {
      const trade = /^(import|export)/i.exec(name)?.[1];
      const stated = trade && formulation(`${trade}s`);
      if (stated) return stated !== 'NotModel';
      return (!trade && !UNDATED.includes(name)) || find(trade ? `${trade}_Cap` : name) !== undefined;
    },
    factor: (name) => rowOf(scalars, 'Parameter', name)?.number(0, 'Value', { minimum: 0 }) ?? 1,
    formulation,
  };
}
