/** In the order of PVWatts' `module_type`. */
export const MODULE_TYPES = ['standard', 'premium', 'thin-film'] as const;
export type ModuleType = (typeof MODULE_TYPES)[number];

/** A module's single-diode parameters at 1,000 W/m2 and 25 degC. */
export interface PvModule {
  /** The round figure from which the array's layout follows. */
  readonly nominalEfficiency: number;
  /** In m2. */
  readonly area: number;
  /** In W. */
  readonly rating: number;
  /** In A. */
  readonly lightCurrent: number;
  /** The rise of the light current, in A/K, with the CEC model's adjustment. */
  readonly currentPerKelvin: number;
  /** In A. */
  readonly saturationCurrent: number;
  /** The diode's modified ideality factor, in V. */
  readonly thermalVoltage: number;
  /** In ohms. */
  readonly seriesResistance: number;
  /** In ohms. */
  readonly shuntResistance: number;
}

/** PVWatts v8's three modules, as given in SAM's cmod_pvwattsv8.cpp. */
export const MODULES: Readonly<Record<ModuleType, PvModule>> = {
  // Canadian Solar CS1H-320MS
  standard: {
    nominalEfficiency: 0.19,
    area: 1.6864,
    rating: 35.8 * 9.01,
    lightCurrent: 9.51393,
    currentPerKelvin: 0.004755 * (1 - 0.0579586),
    saturationCurrent: 4.37813e-11,
    thermalVoltage: 1.65916,
    seriesResistance: 0.269953,
    shuntResistance: 654.059,
  },
  // SunPower SPR-E20-327
  premium: {
    nominalEfficiency: 0.21,
    area: 1.6297,
    rating: 54.7 * 5.98,
    lightCurrent: 6.4704,
    currentPerKelvin: 0.0026 * (1 - 0.0956482),
    saturationCurrent: 2.01784e-11,
    thermalVoltage: 2.45326,
    seriesResistance: 0.421231,
    shuntResistance: 261.723,
  },
  // First Solar FS-6435A
  'thin-film': {
    nominalEfficiency: 0.18,
    area: 2.4751,
    rating: 183.6 * 2.37,
    lightCurrent: 2.55475,
    currentPerKelvin: 0.00102 * (1 + 0.0249865),
    saturationCurrent: 2.69243e-12,
    thermalVoltage: 7.97293,
    seriesResistance: 4.60991,
    shuntResistance: 2476.95,
  },
};
