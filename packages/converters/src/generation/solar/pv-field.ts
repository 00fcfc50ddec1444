import { InputError } from '#core';
import { arrayLight, type StepLight } from './array-light.js';
import { inverterOutput, transformerOutput } from './inverter.js';
import { cellHeating, modulePower } from './module-power.js';
import { MODULES } from './modules.js';
import { completeDesign, type PvDesign } from './pv-design.js';
import { perStep, snowDepths, type PvWeather } from './pv-weather.js';
import { fieldLayout, modulesHigh } from './rows.js';
import { SnowCover } from './snow-cover.js';

/** An array's state in each step. */
export interface PvOperation {
  /** In the plane of the array, in W/m2, after shading and soiling and with the rear's share. */
  readonly irradiance: Float64Array;
  /** In degC. */
  readonly cellTemperature: Float64Array;
  /** In kW, after the DC losses. */
  readonly dcPower: Float64Array;
}

/**
 * A PV array under one series of weather, by the method of PVWatts v8. The sun, sky and tracker are
 * worked out once, so trying another size is cheap.
 *
 * @example
 * ```ts
 * const array = new PvField(readSolarFile('examples/sizing/weather/solar.csv'), { mounting: 'backtracking' });
 * const power = array.power(100_000, 1.3); // kW of AC, from 100 MW of DC at a DC/AC ratio of 1.3
 * console.log(mean(power)); // 23,730 kW
 * ```
 */
export class PvField {
  readonly design: PvDesign;
  readonly #light: readonly StepLight[];
  readonly #downtime: Float64Array;

  constructor(
    readonly weather: PvWeather,
    design: Partial<PvDesign> = {},
  ) {
    this.design = completeDesign(design);
    this.#light = arrayLight(this.design, weather);
    this.#downtime = perStep(this.design.downtime, weather, 'The downtime');
  }

  /** @param capacity In kW DC. It sets the number of rows, and so the share of them that are shaded. */
  operate(capacity: number): PvOperation {
    if (!(capacity >= 0)) throw new InputError(`The PV capacity is ${capacity} kW, but must be 0 or more.`);
    const { design, weather } = this;
    const module = MODULES[design.module];
    const noct = design.mounting === 'roof' ? 49 : 45;
    const { rows, rowLength } = fieldLayout(design, capacity);
    const snow = new SnowCover(modulesHigh(design), weather.stepSeconds / 3600);
    const depths = design.snowLoss ? snowDepths(weather) : undefined;
    const irradiance = new Float64Array(weather.dni.length);
    const cellTemperature = weather.temperature.slice();
    const dcPower = new Float64Array(weather.dni.length);
    for (const light of this.#light) {
      const { step } = light;
      const beam = light.beam * (1 - light.shadedWidth * Math.max(0, 1 - light.shadowShift / rowLength));
      const ground = (light.ground * (1 + (rows - 1) * light.groundKept)) / rows;
      const front = beam + light.sky + ground;
      const rear = light.rear * design.bifaciality;
      irradiance[step] = front + rear;

      const passed =
        beam * light.beamTransmission + light.sky * light.skyTransmission + ground * light.groundTransmission;
      const atCells = Math.max(0, passed) * light.spectralFactor;
      cellTemperature[step] += cellHeating(module, atCells, weather.windSpeed[step], noct);
      const power = modulePower(module, atCells + rear * light.spectralFactor, cellTemperature[step]);
      const covered = depths
        ? snow.advance(depths[step], front + light.rear, weather.temperature[step], light.sinTilt)
        : 0;
      const clear = covered > 0 && front > 0 ? 1 - (covered * front) / (front + rear) : 1;
      dcPower[step] = capacity * power * clear * (1 - design.dcLoss);
    }
    return { irradiance, cellTemperature, dcPower };
  }

  /**
   * The power delivered in each step, in kW.
   * @param acRating The inverters' rating in kW.
   * @param health The share of their first power that the modules still give.
   */
  deliver(dcPower: Float64Array, acRating: number, health = 1): Float64Array {
    const delivered = new Float64Array(dcPower.length);
    if (acRating === 0) return delivered;
    for (let step = 0; step < delivered.length; step++) {
      const ac = inverterOutput((dcPower[step] * health) / acRating, this.design.inverterEfficiency);
      delivered[step] = acRating * transformerOutput(ac, this.design) * (1 - this.#downtime[step]);
    }
    return delivered;
  }

  /**
   * The AC power in each step, in kW.
   * @param capacity In kW DC.
   */
  power(capacity: number, dcAcRatio: number): Float64Array {
    return this.deliver(this.operate(capacity).dcPower, acRatingOf(capacity, dcAcRatio));
  }
}

export function acRatingOf(capacity: number, dcAcRatio: number): number {
  if (!(dcAcRatio > 0)) throw new InputError(`The PV dc_ac_ratio is ${dcAcRatio}, but must be above 0.`);
  return capacity / dcAcRatio;
}
