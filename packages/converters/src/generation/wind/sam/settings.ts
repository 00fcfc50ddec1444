import type { Config, Reject } from '#core';
import type { CurveColumnReader } from '../turbines/curve-fields.js';
import { curveFault, type PowerCurve } from '../turbines/power-curve.js';
import type { WakeOptions } from '../farm/wind-farm-power.js';
import {
  COMMERCIAL_100_KW,
  RESIDENTIAL_20_KW,
  UTILITY_1500_KW,
  UTILITY_2500_KW,
} from './default-turbines.js';
import { efficiencyAfter } from './losses.js';
import type { samOptionsField } from './options-field.js';

export type SamOptions = Config<typeof samOptionsField>;

/** SAM's default configurations. They differ only in the turbine. */
export const SAM_TURBINES = {
  WindPowerSingleOwner: UTILITY_2500_KW,
  WindPowerAllEquityPartnershipFlip: UTILITY_2500_KW,
  WindPowerLeveragedPartnershipFlip: UTILITY_2500_KW,
  WindPowerMerchantPlant: UTILITY_2500_KW,
  WindPowerSaleLeaseback: UTILITY_2500_KW,
  WindPowerNone: UTILITY_1500_KW,
  WindPowerCommercial: COMMERCIAL_100_KW,
  WindPowerResidential: RESIDENTIAL_20_KW,
} as const;

export type SamConfigName = keyof typeof SAM_TURBINES;

/** What `pysam_options` say of a farm, apart from its turbines' curve and places. */
export interface SamSettings {
  readonly shear: number;
  readonly wakes: WakeOptions;
  readonly wakeLossMultiplier: number;
  readonly efficiency: number;
  /** °C below which the farm stops. */
  readonly lowestTemperature: number;
}

const MISSING = 'is missing. Give it, or set create_model_from to default.';

/** @param useDefaults Whether SAM's default configuration fills in what the options leave out. */
export function samSettings(options: SamOptions, useDefaults: boolean, reject: Reject): SamSettings {
  const { Turbine, Farm, Losses, Resource, Lifetime } = options;
  if (Resource.wind_resource_model_choice !== 0)
    reject(
      ['Resource', 'wind_resource_model_choice'],
      'must be 0: distributions of wind speed are not modelled.',
    );
  if (Losses.en_icing_cutoff) reject(['Losses', 'en_icing_cutoff'], 'is not modelled. Use env_icing_loss.');
  if (Lifetime.system_use_lifetime_output && !Lifetime.ac_degradation)
    reject(['Lifetime', 'system_use_lifetime_output'], 'is on, but ac_degradation is missing. Give it.');
  const fallback = (value: number, ...path: string[]): number =>
    useDefaults ? value : reject(path, MISSING);

  const model = Farm.wind_farm_wake_model ?? fallback(0, 'Farm', 'wind_farm_wake_model');
  let wakes: WakeOptions;
  if (model === 1) wakes = { model: 'park', decayConstant: Farm.park_wake_decay_constant };
  else if (model === 3) {
    if (Farm.wake_loss_multiplier !== undefined)
      reject(['Farm', 'wake_loss_multiplier'], 'does not apply to wake model 3. Set wake_int_loss alone.');
    wakes = {
      model: 'constant',
      loss: (Losses.wake_int_loss ?? fallback(0, 'Losses', 'wake_int_loss')) / 100,
    };
  } else {
    const turbulence =
      Farm.wind_resource_turbulence_coeff ?? fallback(0.1, 'Farm', 'wind_resource_turbulence_coeff');
    wakes = { model: model === 0 ? 'simple' : 'eddy-viscosity', turbulence };
  }
  return {
    shear: Turbine.wind_resource_shear ?? fallback(0.14, 'Turbine', 'wind_resource_shear'),
    wakes,
    wakeLossMultiplier: Farm.wake_loss_multiplier ?? 1,
    efficiency: efficiencyAfter(Losses, useDefaults),
    lowestTemperature: Losses.en_low_temp_cutoff
      ? (Losses.low_temp_cutoff ??
        reject(['Losses', 'low_temp_cutoff'], 'is missing, and en_low_temp_cutoff needs it.'))
      : -Infinity,
  };
}

const CURVE_KEYS = {
  speeds: 'wind_turbine_powercurve_windspeeds',
  power: 'wind_turbine_powercurve_powerout',
  thrust: 'wind_turbine_ct_curve',
} as const;

/** The power curve that the options give. What they leave out comes from `base`. */
export function samPowerCurve(
  { Turbine }: SamOptions,
  base: PowerCurve | undefined,
  reject: Reject,
  read: CurveColumnReader,
): PowerCurve {
  const given = (name: keyof PowerCurve): ArrayLike<number> | undefined => {
    const value = Turbine[CURVE_KEYS[name]];
    return value && read(value, name);
  };
  const column = (name: 'speeds' | 'power'): ArrayLike<number> =>
    given(name) ?? base?.[name] ?? reject(['Turbine', CURVE_KEYS[name]], MISSING);
  const curve = { speeds: column('speeds'), power: column('power'), thrust: given('thrust') };
  const fault = curveFault(curve);
  return fault ? reject(['Turbine', CURVE_KEYS[fault[0]]], fault[1]) : curve;
}
