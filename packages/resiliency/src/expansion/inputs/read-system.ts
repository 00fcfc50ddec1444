import { InputError } from '#core';
import type { Table } from '#data/tables';
import { checkNumber } from '../../support/checks.js';
import type { Warn } from '../../support/warn.js';
import { readSites, readStores, readUnits } from './candidates.js';
import { COPPER_PLATE, InputFiles } from './input-files.js';
import { readFormulations, readScalars, type Formulations } from './settings.js';
import type { ExpansionScalars, ExpansionSystem, Trade } from './system.js';
import { readAreas, readLines, readZones } from './zones.js';

export interface ExpansionInputs {
  /** The folder of SDOM's input files. */
  readonly inputsDir: string;
  /** How many hours to run, from the first. It is rounded up to whole hydro budgets. Default: all. */
  readonly nHours?: number;
  /** Values in place of those in `scalars.csv`. Default: none. */
  readonly scalars?: Partial<ExpansionScalars>;
  /** Chooses among files such as `Load_hourly_2030.csv` and `Load_hourly_2050.csv`. Default: there is one of each. */
  readonly year?: number;
}

const BUDGET_HOURS = {
  RunOfRiverFormulation: undefined,
  DailyBudgetFormulation: 24,
  MonthlyBudgetFormulation: 730,
};

function hoursToRun(loads: Table, wanted: number | undefined, block: number, warn: Warn): number {
  const given = checkNumber('nHours', wanted ?? loads.rowCount, { minimum: 1, whole: true });
  const hours = block * Math.ceil(given / block);
  const why = hours > given ? `, to fill hydro's budgets of ${block} hours` : '';
  if (hours > loads.rowCount) {
    const most = block * Math.floor(loads.rowCount / block);
    const advice = most > 0 ? ` Set n_hours to ${most} or less.` : '';
    throw new InputError(
      `${loads.file} has ${loads.rowCount} hours, but the run needs ${hours}${why}.${advice}`,
    );
  }
  if (hours > given) warn(`n_hours is raised from ${given} to ${hours}${why}.`);
  return hours;
}

function readTrade(
  files: InputFiles,
  kind: 'Import' | 'Export',
  formulation: Formulations['Imports'],
): Trade | undefined {
  if (formulation === 'NotModel') return undefined;
  return {
    limit: files.seriesOfZone(files.hourly(`${kind}_Cap`), COPPER_PLATE),
    price: files.series(files.hourly(`${kind}_Prices`), undefined),
    followsNetLoad: formulation === 'CapacityPriceNetLoadFormulation',
  };
}

/** Reads and checks the inputs of SDOM 0.2.9's capacity expansion. */
export function readExpansionSystem(inputs: ExpansionInputs, warn: Warn): ExpansionSystem {
  if (typeof inputs.inputsDir !== 'string') throw new InputError('inputsDir must be the path of a folder.');
  const files = new InputFiles(inputs.inputsDir, inputs.year);
  const formulations = readFormulations(files.table('formulations', 'Component'));
  const scalars = readScalars(files.table('scalars', 'Parameter'), inputs.scalars ?? {});
  const budgetHours = BUDGET_HOURS[formulations.Hydro];
  const loads = files.hourly('Load_hourly');
  const hours = (files.hours = hoursToRun(loads, inputs.nHours, budgetHours ?? 1, warn));
  if (formulations.Network !== 'CopperPlateNetwork') files.areas = readAreas(files);
  return {
    hours,
    scalars,
    zones: readZones(files, loads, scalars, budgetHours, warn),
    lines: files.areas && readLines(files),
    sites: (['Solar PV', 'Wind'] as const).flatMap((technology) =>
      readSites(files, technology, scalars, warn),
    ),
    units: readUnits(files, scalars),
    stores: readStores(files, scalars),
    imports: readTrade(files, 'Import', formulations.Imports),
    exports: readTrade(files, 'Export', formulations.Exports),
    files: [...files.used],
  };
}
