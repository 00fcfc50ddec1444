import { checkSeries } from './check-series.js';
import type { HubWeather } from './hub-weather.js';
import { checkTurbineCount } from './turbine-limit.js';
import type { Layout } from '../turbines/layout.js';
import type { PowerCurve } from '../turbines/power-curve.js';
import { Rotor, STANDARD_AIR_DENSITY } from '../turbines/rotor.js';
import { EddyViscosityWake } from '../wakes/eddy-viscosity-wake.js';
import { ParkWake } from '../wakes/park-wake.js';
import { SimpleWake } from '../wakes/simple-wake.js';
import type { FrameMaker, WakeModel } from '../wakes/wake-model.js';
import { stepsByDirection, WindFrame } from '../wakes/wind-frame.js';

/**
 * `turbulence` is the ambient intensity and `loss` the share of output lost, both as fractions. With
 * `mendsTurbulence`, what a turbine adds is never negative, and has the ambient's units. Default: as in SAM.
 */
export type WakeOptions =
  | {
      readonly model: 'simple' | 'eddy-viscosity';
      readonly turbulence: number;
      readonly mendsTurbulence?: boolean;
    }
  | { readonly model: 'park'; readonly decayConstant: number }
  | { readonly model: 'constant'; readonly loss: number };

/** A farm of identical turbines. */
export interface WindFarmSpec {
  readonly curve: PowerCurve;
  /** m. */
  readonly rotorDiameter: number;
  readonly layout: Layout;
  readonly wakes: WakeOptions;
  /** Scales the loss to wakes. Default: 1. */
  readonly wakeLossMultiplier?: number;
  /** The share of output left after all other losses. Default: 1. */
  readonly efficiency?: number;
}

/** kg/m³. SAM corrects the power curve again only when the density has moved by more than this. */
const DENSITY_STEP = 0.001;

function speedScales(densities: ArrayLike<number>): Float64Array {
  const scales = new Float64Array(densities.length);
  let corrected = STANDARD_AIR_DENSITY;
  for (let step = 0; step < scales.length; step++) {
    if (Math.abs(densities[step] - corrected) > DENSITY_STEP) corrected = densities[step];
    scales[step] = Math.cbrt(corrected / STANDARD_AIR_DENSITY);
  }
  return scales;
}

function wakeModel({ wakes, layout, rotorDiameter }: WindFarmSpec): WakeModel | undefined {
  const frameFor: FrameMaker = (reach) => new WindFrame(layout, rotorDiameter, reach);
  if (layout.x.length < 2 || wakes.model === 'constant') return undefined;
  if (wakes.model === 'park') return new ParkWake(frameFor, wakes.decayConstant);
  // As in SAM, a simple wake has no width in air without turbulence.
  if (wakes.model === 'simple' && wakes.turbulence === 0) return undefined;
  const Model = wakes.model === 'simple' ? SimpleWake : EddyViscosityWake;
  return new Model(frameFor, wakes.turbulence, wakes.mendsTurbulence);
}

/** A wind farm's output in kW in each step, by the method of NREL's System Advisor Model (SAM). */
export function windFarmPower(
  farm: WindFarmSpec,
  { speed, direction, airDensity }: Omit<HubWeather, 'temperature'>,
): Float64Array {
  checkSeries({ speed, direction, airDensity });
  checkSeries({ x: farm.layout.x, y: farm.layout.y });
  const { wakes, wakeLossMultiplier = 1, efficiency = 1 } = farm;
  const turbines = farm.layout.x.length;
  checkTurbineCount(turbines, wakes.model !== 'constant');
  const rotor = new Rotor(farm.curve, farm.rotorDiameter);
  const model = wakeModel(farm);
  const constantLoss = wakes.model === 'constant' && turbines > 1 ? wakes.loss : 0;
  const scales = speedScales(airDensity);
  const output = new Float64Array(speed.length);
  const steps = stepsByDirection(direction);
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    rotor.setAir(airDensity[step], scales[step]);
    const gross = turbines * rotor.power(speed[step]);
    if (gross === 0) continue;
    model?.frame.face(direction[step]);
    const wakeLoss = model ? gross - model.farmPower(rotor, speed[step]) : gross * constantLoss;
    output[step] = Math.max(0, gross - wakeLoss * wakeLossMultiplier) * efficiency;
  }
  return output;
}
