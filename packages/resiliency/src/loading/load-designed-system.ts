import { join } from '#core';
import type { Table } from '#data/tables';
import { checkKeys, mapValues } from '../support/checks.js';
import { warnerOf, type WarningOptions } from '../support/warn.js';
import { DesignedSystem } from '../system/designed-system.js';
import type { ById } from '../system/system-input.js';
import { formulationMap } from '../system/formulations.js';
import { checkSameLength, firstSeries, readHourlyTable } from './hourly-table.js';
import { readSnapshot } from './snapshot.js';
import { readPlantFom, readStorage, readThermal } from './technology-data.js';

/** Output can pass a nameplate a little, but a greater factor is a percentage or a power. */
const MOST_CAPACITY_FACTOR = 1.5;

export interface LoadSystemOptions extends WarningOptions {
  /** The folder of the design run's hourly series and technology tables. */
  readonly inputsDir: string;
  /** The year in the files' names. Default: 2030. */
  readonly year?: number;
  /** The `Scenario` or `Run` to read. Default: 1. */
  readonly scenarioId?: number;
  /** Names for the system's `formulationMap`. Default: none. */
  readonly formulationOverrides?: ById<string>;
}

export const LOAD_KEYS = ['inputsDir', 'year', 'scenarioId', 'formulationOverrides', 'onWarning'];

/** Reads the sizes that an SDOM design run chose, and the inputs that it ran on. */
export function loadDesignedSystem(snapshotDir: string, options: LoadSystemOptions): DesignedSystem {
  checkKeys('loadDesignedSystem', options, LOAD_KEYS);
  const { inputsDir, year = 2030, scenarioId = 1 } = options;
  const warn = warnerOf(options);
  const snapshot = readSnapshot(snapshotDir, year, scenarioId, warn);
  const dated = (name: string): string => join(inputsDir, `${name}_${year}.csv`);
  const tables: Table[] = [];
  const hourly = (path: string): Table => tables[tables.push(readHourlyTable(path)) - 1];
  const amount = (path: string): Float64Array => firstSeries(hourly(path), 0);
  const factors = (name: string, plants: ById<number>): ById<Float64Array> => {
    const table = Object.keys(plants).length > 0 ? hourly(dated(name)) : undefined;
    return mapValues(plants, (_, id) => table!.numbers(id, { minimum: 0, maximum: MOST_CAPACITY_FACTOR }));
  };
  const [solarCaps, windCaps] = [Object.fromEntries(snapshot.solar), Object.fromEntries(snapshot.wind)];
  const series = {
    load: amount(dated('Load_hourly')),
    cfSolar: factors('CFSolar', solarCaps),
    cfWind: factors('CFWind', windCaps),
    nuclear: amount(dated('Nucl_hourly')),
    hydro: amount(dated('lahy_hourly')),
    otherRenewables: amount(dated('otre_hourly')),
    importCap: amount(dated('Import_Cap')),
    importPrice: firstSeries(hourly(dated('import_prices'))),
    exportCap: amount(dated('Export_Cap')),
    exportPrice: firstSeries(hourly(dated('export_prices'))),
    phiFixT: amount(join(inputsDir, 'fixed_dem_charges.csv')),
    phiVarT: amount(join(inputsDir, 'var_dem_charges.csv')),
  };
  checkSameLength(tables);
  const storageCaps = readStorage(dated('StorageData'), snapshot, warn);
  const thermalCaps = readThermal(dated('Data_Balancing_units'), snapshot, warn);
  const considered = [...snapshot.energy.keys(), ...snapshot.thermal.keys()];
  return new DesignedSystem({
    ...series,
    storageCaps,
    thermalCaps,
    solarCaps,
    windCaps,
    solarFom: readPlantFom(dated('CapSolar'), snapshot.solar, warn),
    windFom: readPlantFom(dated('CapWind'), snapshot.wind, warn),
    scenarioId: snapshot.scenarioId,
    year,
    formulationMap: formulationMap(options.formulationOverrides, warn),
    unbuilt: considered.filter((id) => !Object.hasOwn(storageCaps, id) && !Object.hasOwn(thermalCaps, id)),
  });
}
