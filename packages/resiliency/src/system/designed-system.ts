import { InputError } from '#core';
import { checkKeys, checkMap, checkNumber, checkNumbers, entryOf, mapValues } from '../support/checks.js';
import { monthOfEachHour } from './calendar.js';
import { ALL, GRID, isMustRun, type OutageComponent } from './components.js';
import type { ById, DesignedSystemInput, Hourly } from './system-input.js';
import { storageUnit, thermalUnit, type StorageUnit, type ThermalUnit } from './units.js';

function hourly(name: string, values: Hourly | undefined = 0, hours: number, minimum?: number): Float64Array {
  const series =
    typeof values === 'number' ? new Float64Array(hours).fill(values) : Float64Array.from(values);
  if (series.length !== hours)
    throw new InputError(`${name} has ${series.length} hours, but the load has ${hours}.`);
  for (let i = 0; i < hours; i++) {
    if (Number.isFinite(series[i]) && !(minimum !== undefined && series[i] < minimum)) continue;
    checkNumber(`${name} in hour ${i + 1}`, series[i], { minimum });
  }
  return series;
}

function amounts(name: string, values: ById<number> = {}): ById<number> {
  return checkNumbers(name, values, { minimum: 0 });
}

function factors(
  name: string,
  plants: ById<number>,
  given: ById<Hourly> | undefined,
  hours: number,
): ById<Float64Array> {
  return mapValues(plants, (_, id) => {
    const values = entryOf(given, id);
    if (values === undefined) throw new InputError(`${name} has no capacity factors for the plant '${id}'.`);
    return hourly(`${name}.${id}`, values, hours, 0);
  });
}

/**
 * A fixed design with its hourly data, on which outages are studied. Index 0 of a series is hour 1. It is plain
 * data, so `new DesignedSystem({ ...system, load })` makes a variant.
 *
 * @example
 * ```ts
 * // MW, MWh and USD/MWh
 * const system = new DesignedSystem({
 *   load: new Float64Array(48).fill(2),
 *   storageCaps: { battery: { capPch: 3, capPdis: 3, capE: 10, etaCh: 0.9, etaDis: 0.9 } },
 *   importCap: 5,
 *   importPrice: 80,
 * });
 * const doubled = new DesignedSystem({ ...system, load: system.load.map((power) => 2 * power) });
 * console.log(doubled.load[0]); // 4 MW
 * ```
 */
export class DesignedSystem implements DesignedSystemInput {
  readonly load: Float64Array;
  readonly stepHours: number;
  readonly storageCaps: ById<StorageUnit>;
  readonly thermalCaps: ById<ThermalUnit>;
  readonly solarCaps: ById<number>;
  readonly windCaps: ById<number>;
  readonly solarFom: ById<number>;
  readonly windFom: ById<number>;
  readonly cfSolar: ById<Float64Array>;
  readonly cfWind: ById<Float64Array>;
  readonly cfThermal: ById<Float64Array>;
  readonly nuclear: Float64Array;
  readonly hydro: Float64Array;
  readonly otherRenewables: Float64Array;
  readonly importCap: Float64Array;
  readonly importPrice: Float64Array;
  readonly exportCap: Float64Array;
  readonly exportPrice: Float64Array;
  readonly phiFixT: Float64Array;
  readonly phiVarT: Float64Array;
  readonly monthOfHour: Float64Array;
  readonly scenarioId: number;
  readonly year: number;
  readonly formulationMap: ById<string>;
  readonly unbuilt: readonly string[];

  constructor(input: DesignedSystemInput) {
    const hours = input.load?.length;
    if (!hours) throw new InputError('load must be a series of at least one hour.');
    this.load = hourly('load', input.load, hours, 0);
    this.stepHours = checkNumber('stepHours', input.stepHours ?? 1, { minimum: 1 / 3600 });
    this.storageCaps = mapValues(checkMap('storageCaps', input.storageCaps ?? {}), storageUnit);
    this.thermalCaps = mapValues(checkMap('thermalCaps', input.thermalCaps ?? {}), thermalUnit);
    this.solarCaps = amounts('solarCaps', input.solarCaps);
    this.windCaps = amounts('windCaps', input.windCaps);
    this.solarFom = amounts('solarFom', input.solarFom);
    this.windFom = amounts('windFom', input.windFom);
    this.cfSolar = factors('cfSolar', this.solarCaps, input.cfSolar, hours);
    this.cfWind = factors('cfWind', this.windCaps, input.cfWind, hours);
    this.cfThermal = mapValues(checkMap('cfThermal', input.cfThermal ?? {}), (values, id) =>
      hourly(`cfThermal.${id}`, values, hours, 0),
    );
    this.nuclear = hourly('nuclear', input.nuclear, hours, 0);
    this.hydro = hourly('hydro', input.hydro, hours, 0);
    this.otherRenewables = hourly('otherRenewables', input.otherRenewables, hours, 0);
    this.importCap = hourly('importCap', input.importCap, hours, 0);
    this.importPrice = hourly('importPrice', input.importPrice, hours);
    this.exportCap = hourly('exportCap', input.exportCap, hours, 0);
    this.exportPrice = hourly('exportPrice', input.exportPrice, hours);
    this.phiFixT = hourly('phiFixT', input.phiFixT, hours, 0);
    this.phiVarT = hourly('phiVarT', input.phiVarT, hours, 0);
    this.scenarioId = input.scenarioId ?? 1;
    this.year = checkNumber('year', input.year ?? 2030, { minimum: 1000, maximum: 9999, whole: true });
    this.monthOfHour = hourly(
      'monthOfHour',
      input.monthOfHour ?? monthOfEachHour(this.year, hours, this.stepHours),
      hours,
    );
    this.formulationMap = { ...input.formulationMap };
    this.unbuilt = [...(input.unbuilt ?? [])];
    checkKeys('A designed system', input, Object.keys(this));
    checkKeys('thermalCaps', this.cfThermal, Object.keys(this.thermalCaps));
    checkKeys('solarCaps', this.solarFom, Object.keys(this.solarCaps));
    checkKeys('windCaps', this.windFom, Object.keys(this.windCaps));
  }

  /** The ids by which an outage names the assets of a component. */
  assetIds(component: OutageComponent): string[] {
    const { windCaps, solarCaps, thermalCaps, storageCaps } = this;
    const plants: ById<object> = {
      wind: windCaps,
      solar: solarCaps,
      balancing_units: thermalCaps,
      storage: storageCaps,
    };
    return component in plants ? Object.keys(plants[component]) : [isMustRun(component) ? ALL : GRID];
  }
}
