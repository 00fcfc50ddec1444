import { clamp, HOURS_PER_YEAR, interpolate } from '#core';
import type { Store } from '../generic/store.js';
import type { Ageing } from './ageing.js';
import { CHEMISTRIES, type Chemistry, type ChemistryName } from './chemistries.js';
import { PackTemperature } from './pack-temperature.js';
import type { OpenCircuitVoltage } from './voltage.js';

export interface CellBatteryOptions {
  readonly chemistry: ChemistryName;
  /** At the cells' nominal voltage. */
  readonly capacityKwh: number;
  readonly chargeKw: number;
  /** Default: `chargeKw`. */
  readonly dischargeKw?: number;
  /** Shares of the capacity that it has at the time. */
  readonly minSoc: number;
  readonly maxSoc: number;
  readonly initialSoc: number;
  readonly stepHours: number;
  /** The cooled surface in m² for each kWh. Default: 30/400, H2Integrate's reference module. */
  readonly areaPerKwh?: number;
  /** @internal Whether it remembers its use, for `healthByYear`. Default: false. */
  readonly keepsUse?: boolean;
  /** Whether `initialSoc` is a share of the nameplate, and not of what the room's temperature allows. Default: false. */
  readonly startsFromNameplate?: boolean;
}

// H2Integrate and HOPP set these three for every chemistry.
const CELL_OHMS = 0.001;
const JOULES_PER_KG_KELVIN = 900;
const WATTS_PER_M2_KELVIN = 20;
/** The most of its charge that a cell gives in one step, which keeps it above its cutoff voltage. */
const DEEPEST_DRAW = 0.9;

/**
 * A pack of identical cells with a voltage curve, resistance, temperature and ageing, after NREL's System
 * Advisor Model. Power is direct current at the terminals in kW, and positive in discharge. Inside,
 * charges and currents are those of one cell.
 *
 * @example
 * ```ts
 * const battery = new CellBattery({
 *   chemistry: 'LFPGraphite',
 *   capacityKwh: 1000,
 *   chargeKw: 250,
 *   minSoc: 0.1,
 *   maxSoc: 0.9,
 *   initialSoc: 0.5,
 *   stepHours: 1,
 * });
 * battery.step(200); // Discharge at 200 kW for an hour.
 * console.log(battery.soc); // 0.3068
 * ```
 */
export class CellBattery implements Store {
  soc: number;
  private readonly chemistry: Chemistry;
  private readonly cells: number;
  private readonly heatPerAmpSquared: number;
  private readonly voltage: OpenCircuitVoltage;
  private readonly temperature: PackTemperature;
  private readonly ageing: Ageing;
  private charge: number;
  /** The capacity left after ageing, and the part of it that the temperature allows. */
  private agedAh: number;
  private usableAh: number;
  /** For each step: the state of charge before and after, the current, and the temperature in K. */
  readonly #use: number[] = [];

  constructor(private readonly options: CellBatteryOptions) {
    const { capacityKwh, stepHours, areaPerKwh = 30 / 400 } = options;
    this.chemistry = CHEMISTRIES[options.chemistry];
    const { cellAh, cellVolts, kgPerKwh } = this.chemistry;
    // Not rounded to whole strings, so that results are smooth in the size.
    this.cells = (1000 * capacityKwh) / (cellAh * cellVolts);
    // Heat and temperature are for each kWh of the pack.
    this.heatPerAmpSquared = (CELL_OHMS * this.cells) / capacityKwh;
    this.voltage = this.chemistry.voltage(cellAh, CELL_OHMS, options.chargeKw / capacityKwh);
    this.temperature = new PackTemperature(
      kgPerKwh * JOULES_PER_KG_KELVIN,
      areaPerKwh * WATTS_PER_M2_KELVIN,
      stepHours,
    );
    this.ageing = this.chemistry.ageing(stepHours);
    this.agedAh = cellAh;
    this.usableAh = this.usableAt(0);
    const { initialSoc, maxSoc, startsFromNameplate } = options;
    this.soc = startsFromNameplate ? Math.min(maxSoc, (initialSoc * cellAh) / this.usableAh) : initialSoc;
    this.charge = this.soc * this.usableAh;
  }

  /** The share of the new cells' capacity that ageing has left. */
  get health(): number {
    return this.agedAh / this.chemistry.cellAh;
  }

  /**
   * The mean capacity in each year over that in the first, if the use so far goes on. It needs `keepsUse`.
   * @internal
   */
  healthByYear(years: number): number[] {
    const { stepHours } = this.options;
    const [use, ageing] = [this.#use, this.chemistry.ageing(stepHours)];
    if (use.length === 0) return Array.from({ length: years }, () => 1);
    const totals: number[] = [];
    for (let at = 0; totals.length < years;) {
      let total = 0;
      for (let hours = 0; hours < HOURS_PER_YEAR; hours += stepHours, at = (at + 4) % use.length)
        total += ageing.step(use[at], use[at + 1], use[at + 2], use[at + 3]);
      totals.push(total);
    }
    return totals.map((total) => (totals[0] > 0 ? total / totals[0] : 0));
  }

  /** The power that would fill the cells in a step, whatever the rating. It is not positive. */
  chargeablePower(): number {
    return this.powerAt(this.fillingCurrent());
  }

  /** The power that would nearly empty the cells in a step, whatever the rating and the floor. */
  dischargeablePower(): number {
    return this.powerAt((DEEPEST_DRAW * this.charge) / this.options.stepHours);
  }

  deliverable(): number {
    const { minSoc, stepHours } = this.options;
    const spare = clamp(
      this.charge - minSoc * Math.min(this.agedAh, this.usableAh),
      0,
      DEEPEST_DRAW * this.charge,
    );
    return Math.min(this.dischargeLimit(), this.powerAt(spare / stepHours));
  }

  step(command: number): number {
    const { maxSoc, capacityKwh, chargeKw, stepHours } = this.options;
    const room = Math.max(0, ((maxSoc - this.soc) * capacityKwh) / stepHours);
    return this.run(
      command < 0 ? -Math.min(-command, chargeKw, room) : Math.min(command, this.dischargeLimit()),
    );
  }

  /** Runs a step at a power, as far as the cells and the state of charge allow. The ratings do not apply. */
  run(power: number): number {
    const current = this.currentFor(power);
    const heat = this.heatPerAmpSquared * current * current;
    const celsius = this.temperature.meanAt(heat);
    const given = this.powerAt(current);
    const flow = given / power > 1 - 1e-9 ? power : given;
    const socBefore = this.soc;
    if (current !== 0) this.usableAh = this.usableAt(current);
    this.temperature.step(heat);
    this.charge -= current * this.options.stepHours;
    this.settle();
    if (this.options.keepsUse) this.#use.push(socBefore, this.soc, current, celsius + 273.15);
    this.agedAh = this.chemistry.cellAh * this.ageing.step(socBefore, this.soc, current, celsius + 273.15);
    this.settle();
    return flow;
  }

  private settle(): void {
    const capacity = Math.min(this.agedAh, this.usableAh);
    this.charge = Math.min(this.charge, capacity);
    this.soc = capacity > 0 ? this.charge / capacity : 0;
  }

  private dischargeLimit(): number {
    const { minSoc, capacityKwh, chargeKw, dischargeKw = chargeKw, stepHours } = this.options;
    return clamp(((this.soc - minSoc) * capacityKwh) / stepHours, 0, dischargeKw);
  }

  private usableAt(current: number): number {
    const { derating } = this.chemistry;
    if (!derating) return this.agedAh;
    const celsius = this.temperature.meanAt(this.heatPerAmpSquared * current * current);
    return this.agedAh * Math.min(1, interpolate(celsius, derating.celsius, derating.percent) / 100);
  }

  private fillingCurrent(): number {
    const { maxSoc, stepHours } = this.options;
    const toFill = (capacity: number): number => Math.min(0, this.charge - maxSoc * capacity) / stepHours;
    return toFill(this.usableAt(toFill(this.agedAh)));
  }

  /** The pack's power at a cell current held through a step, at the voltage of the step's end. */
  private powerAt(current: number): number {
    if (current === 0) return 0;
    const volts =
      this.voltage(this.charge - current * this.options.stepHours, this.agedAh) - CELL_OHMS * current;
    return (this.cells * current * Math.max(0, volts)) / 1000;
  }

  /** The current that gives a power, or the most that keeps the charge within its limits. */
  private currentFor(power: number): number {
    if (power === 0 || this.agedAh === 0) return 0;
    const { minSoc, maxSoc, stepHours } = this.options;
    const limit = power < 0 ? Math.min(0, this.charge - maxSoc * this.agedAh) : DEEPEST_DRAW * this.charge;
    let current = limit / stepHours;
    let given = this.powerAt(current);
    // The voltage hardly moves with the current, so scaling the current by the power's error converges.
    if (Math.abs(given) > Math.abs(power)) {
      for (let i = 0; i < 50 && Math.abs(given / power - 1) > 1e-10; i++) {
        current *= power / given;
        given = this.powerAt(current);
      }
    }
    const spare = (this.charge - (power < 0 ? maxSoc : minSoc) * this.usableAt(current)) / stepHours;
    return power < 0 ? clamp(spare, current, 0) : clamp(spare, 0, current);
  }
}
