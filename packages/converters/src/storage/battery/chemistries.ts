import { CycleAndCalendarAgeing, type Ageing } from './ageing.js';
import { LEAD_ACID_CYCLE_LIFE, LFP_CYCLE_LIFE } from './cycle-life.js';
import { lmoDailyFade, nmcDailyFade, DailyAgeing } from './daily-ageing.js';
import { tabulatedVoltage, tremblayVoltage, type VoltageModel } from './voltage.js';

export const CHEMISTRY_NAMES = ['LFPGraphite', 'NMCGraphite', 'LMOLTO', 'LeadAcid'] as const;
export type ChemistryName = (typeof CHEMISTRY_NAMES)[number];

export interface Chemistry {
  readonly cellAh: number;
  readonly cellVolts: number;
  readonly kgPerKwh: number;
  readonly voltage: VoltageModel;
  /** The usable share of the capacity by temperature, where the ageing model does not include it. */
  readonly derating?: { readonly celsius: readonly number[]; readonly percent: readonly number[] };
  readonly ageing: (stepHours: number) => Ageing;
}

/** The default cells of NREL's System Advisor Model (PySAM 7.1, BatteryStateful). */
export const CHEMISTRIES: Readonly<Record<ChemistryName, Chemistry>> = {
  LFPGraphite: {
    cellAh: 2.25,
    cellVolts: 3.6,
    kgPerKwh: 15.2227,
    voltage: tremblayVoltage({ full: 4.1, exponential: [0.04, 4.05], nominal: [2, 3.4], cutoff: 2.706 }),
    derating: {
      celsius: [-20.0, -10.0, 0.0, 10.0, 23.0, 45.0, 60.0],
      percent: [72.33, 81.8, 88.8, 93.0, 96.67, 101.0, 101.0],
    },
    ageing: (stepHours) =>
      new CycleAndCalendarAgeing(stepHours, LFP_CYCLE_LIFE, {
        start: 0.999,
        a: 0.0033143,
        b: -3191,
        c: 389.7,
      }),
  },
  NMCGraphite: {
    cellAh: 3.2,
    cellVolts: 3.6,
    kgPerKwh: 9.9,
    voltage: tremblayVoltage({
      full: 4.2,
      exponential: [2.584, 3.53],
      nominal: [3.126, 3.342],
      cutoff: 2.772,
    }),
    ageing: (stepHours) => new DailyAgeing(stepHours, nmcDailyFade()),
  },
  LMOLTO: {
    cellAh: 2,
    cellVolts: 2.4,
    kgPerKwh: 50,
    voltage: tabulatedVoltage(
      [
        0.0, 3.54, 10.42, 17.3, 24.19, 31.07, 37.95, 44.83, 51.71, 58.6, 65.48, 72.36, 79.24, 86.13, 93.01,
        97.4, 98.59, 98.67, 99.08, 100.0,
      ],
      [
        2.6644, 2.639, 2.613, 2.5935, 2.5761, 2.5588, 2.5405, 2.5204, 2.4986, 2.4761, 2.4528, 2.4276, 2.4021,
        2.3742, 2.3349, 2.245, 2.0384, 1.7844, 1.6148, 1.1,
      ],
    ),
    ageing: (stepHours) => new DailyAgeing(stepHours, lmoDailyFade()),
  },
  LeadAcid: {
    cellAh: 30,
    cellVolts: 2,
    kgPerKwh: 28.8,
    voltage: tabulatedVoltage(
      [
        0.27, 1.8, 4.61, 6.89, 9.49, 12.18, 14.78, 17.38, 22.73, 27.6, 32.73, 37.78, 42.91, 47.83, 52.69,
        57.71, 62.83, 67.66, 73.51, 78.46, 83.23, 88.56, 93.62, 98.56,
      ],
      [
        2.0779, 2.0772, 2.0754, 2.0733, 2.0705, 2.0681, 2.0647, 2.0609, 2.0527, 2.0439, 2.0348, 2.026, 2.0162,
        2.0059, 1.9952, 1.9836, 1.9695, 1.9544, 1.9358, 1.9189, 1.9036, 1.8853, 1.8635, 1.8374,
      ],
    ),
    derating: {
      celsius: [
        -27.7, -23.0, -18.3, -13.5, -8.7, -4.0, 0.8, 5.5, 10.3, 15.1, 19.8, 24.6, 29.3, 34.1, 38.9, 43.6,
        48.0,
      ],
      percent: [
        37.43, 44.52, 50.94, 56.73, 62.04, 67.13, 72.13, 77.16, 82.27, 87.45, 92.66, 97.79, 102.69, 107.14,
        110.89, 113.62, 114.95,
      ],
    },
    ageing: (stepHours) => new CycleAndCalendarAgeing(stepHours, LEAD_ACID_CYCLE_LIFE),
  },
};
