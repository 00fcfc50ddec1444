import { interpolate } from '#core';

/** A cell's voltage with no current, when it holds `charge` of `capacity` (both in Ah). */
export type OpenCircuitVoltage = (charge: number, capacity: number) => number;

/** Builds a cell's curve from its rated Ah, its resistance in ohms, and its rated current over its Ah. */
export type VoltageModel = (ratedAh: number, ohms: number, cRate: number) => OpenCircuitVoltage;

/** Points of a data sheet's discharge curve: volts, or the Ah removed and the volts at the end of a zone. */
export interface DischargeCurve {
  readonly full: number;
  readonly exponential: readonly [number, number];
  readonly nominal: readonly [number, number];
  readonly cutoff: number;
}

/**
 * A cell's voltage E after q Ah are removed:
 *
 *   E = E0 − K Q / (Q − q) + A exp(−B q)
 *
 * The pole Q lies beyond empty, so that an empty cell is at its cutoff voltage. O. Tremblay, L.-A. Dessaint
 * and A.-I. Dekkiche, "A generic battery model for the dynamic simulation of hybrid electric vehicles", IEEE
 * Vehicle Power and Propulsion Conference, 2007, 284-289, as given in SAM's lib_battery_voltage.cpp.
 */
export function tremblayVoltage({ full, exponential, nominal, cutoff }: DischargeCurve): VoltageModel {
  return (ratedAh, ohms, cRate) => {
    const a = full - exponential[1];
    const b = 3 / exponential[0];
    const k = ((full - nominal[1] + a * Math.expm1(-b * nominal[0])) * (ratedAh - nominal[0])) / nominal[0];
    const e0 = full + k + ohms * ratedAh * cRate - a;
    const lastOfExponential = a * Math.exp(-b * ratedAh);
    return (charge, capacity) => {
      const dropWhenEmpty = e0 - cutoff - ohms * capacity * cRate + lastOfExponential;
      const pole = (capacity * dropWhenEmpty) / (dropWhenEmpty - k);
      const removed = capacity - charge;
      return e0 - (k * pole) / (pole - removed) + a * Math.exp(-b * removed);
    };
  };
}

/** Interpolates volts by the depth of discharge in percent. */
export function tabulatedVoltage(depths: readonly number[], volts: readonly number[]): VoltageModel {
  return () => (charge, capacity) => interpolate(100 * (1 - charge / capacity), depths, volts);
}
