import type { Table } from '#data/tables';
import { checkKeys, mapValues } from '../support/checks.js';
import { warnerOf, type WarningOptions } from '../support/warn.js';
import { DesignedSystem } from '../system/designed-system.js';
import type { ById } from '../system/system-input.js';
import { formulationMap } from '../system/formulations.js';
import { checkSameLength, firstSeries, mergedSeries, readHourlyTable } from './hourly-table.js';
import { dispatchedHydro, findExpansionCase, readExpansion } from './expansion-output.js';
import { expansionInputs, outageInputs } from './input-folder.js';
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
  const expansion = findExpansionCase(snapshotDir, year);
  const snapshot = expansion
    ? readExpansion(expansion, scenarioId, warn)
    : readSnapshot(snapshotDir, year, scenarioId, warn);
  const inputs = expansion
    ? expansionInputs(inputsDir, year, expansion('OutputScalars'))
    : outageInputs(inputsDir, year);
  const isMerged = expansion && inputs.formulation('Network') !== 'AreaTransportationModelNetwork';
  const tables: Table[] = [];
  const hourly = (name: string): Table => tables[tables.push(readHourlyTable(inputs.path(name))) - 1];
  const optional = (name: string, minimum?: number): Float64Array | undefined =>
    inputs.has(name) ? firstSeries(hourly(name), minimum) : undefined;
  const amount = (name: string, factor: number = 1): Float64Array =>
    (isMerged ? mergedSeries(hourly(name)) : firstSeries(hourly(name), 0)).map((value) => value * factor);
  const factors = (name: string, plants: ById<number>): ById<Float64Array> => {
    const table = Object.keys(plants).length > 0 ? hourly(name) : undefined;
    // An expansion may give a fleet that exists as a plant of size 1 whose factors are its MW.
    return mapValues(plants, (size, id) =>
      table!.numbers(id, { minimum: 0, maximum: expansion && size <= 1 ? undefined : MOST_CAPACITY_FACTOR }),
    );
  };
  const hasHydroBudget = /Budget/.test(inputs.formulation('Hydro') ?? '');
  const [solarCaps, windCaps] = [Object.fromEntries(snapshot.solar), Object.fromEntries(snapshot.wind)];
  const series = {
    load: amount('Load_hourly'),
    cfSolar: factors('CFSolar', solarCaps),
    cfWind: factors('CFWind', windCaps),
    nuclear: amount('Nucl_hourly', inputs.factor('AlphaNuclear')),
    hydro:
      expansion && hasHydroBudget
        ? dispatchedHydro(expansion, amount('lahy_hourly'), warn)
        : amount('lahy_hourly', inputs.factor('AlphaLargHy')),
    otherRenewables: amount('otre_hourly', inputs.factor('AlphaOtheRe')),
    importCap: optional('Import_Cap', 0),
    importPrice: optional('import_prices'),
    exportCap: optional('Export_Cap', 0),
    exportPrice: optional('export_prices'),
    phiFixT: optional('fixed_dem_charges', 0),
    phiVarT: optional('var_dem_charges', 0),
  };
  checkSameLength(tables);
  const storageCaps = readStorage(inputs.path('StorageData'), snapshot, warn);
  const thermalCaps = readThermal(inputs.path('Data_Balancing_units'), snapshot, warn);
  const considered = [...snapshot.energy.keys(), ...snapshot.thermal.keys()];
  return new DesignedSystem({
    ...series,
    storageCaps,
    thermalCaps,
    solarCaps,
    windCaps,
    solarFom: readPlantFom(inputs.path('CapSolar'), snapshot.solar, warn),
    windFom: readPlantFom(inputs.path('CapWind'), snapshot.wind, warn),
    scenarioId: snapshot.scenarioId,
    year,
    formulationMap: formulationMap(options.formulationOverrides, warn),
    unbuilt: considered.filter((id) => !Object.hasOwn(storageCaps, id) && !Object.hasOwn(thermalCaps, id)),
  });
}
