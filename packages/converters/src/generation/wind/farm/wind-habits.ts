// What the habits of H2Integrate and SAM do to a farm's energy, estimated from a sample of its steps.
import { clamp, formatPercent, MATERIAL, sum, type OwnCheck } from '#core';
import type { HeightSeries, WindResourceData } from '#data/weather';
import { habit } from '../../../base/corrections.js';
import { hubWeather, type HubWeather, type HubWeatherOptions } from './hub-weather.js';
import { windFarmPower, type WindFarmSpec } from './wind-farm-power.js';

/** Wakes are dear, so few steps are taken: fewer in a large farm, where nearly every step shows the effect. */
const wakeSteps = (turbines: number): number => Math.round(clamp(2000 / turbines, 32, 96));
const ROUNDING_STEPS = 240;
/** Its multiples spread evenly over the seasons and the hours of the day, whatever the step. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

function sample(values: ArrayLike<number>, count: number): Float64Array {
  if (values.length <= count) return Float64Array.from(values);
  return new Float64Array(count).map((_, i) => values[Math.floor(((i * GOLDEN_RATIO) % 1) * values.length)]);
}

function check(cause: string, kept: Float64Array, mended: Float64Array, setting?: string): OwnCheck[] {
  const excess = sum(kept) / sum(mended) - 1;
  if (!(Math.abs(excess) > MATERIAL && Number.isFinite(excess))) return [];
  const percent = formatPercent(Math.abs(excess), 1);
  return [habit(`${cause} ${excess > 0 ? 'raises' : 'lowers'} its wind energy by about ${percent}`, setting)];
}

/** The check for SAM's rules for added turbulence. `setting` names the key that mends them, if there is one. */
export function wakeHabit(farm: WindFarmSpec, weather: HubWeather, setting?: string): OwnCheck[] {
  const { wakes, layout } = farm;
  if (!('turbulence' in wakes) || wakes.mendsTurbulence || layout.x.length < 2) return [];
  const [speed, direction, airDensity] = [weather.speed, weather.direction, weather.airDensity].map(
    (values) => sample(values, wakeSteps(layout.x.length)),
  );
  const [kept, mended] = [false, true].map((mendsTurbulence) =>
    windFarmPower({ ...farm, wakes: { ...wakes, mendsTurbulence } }, { speed, direction, airDensity }),
  );
  return check("SAM's rule for the turbulence that turbines add", kept, mended, setting);
}

/** The check for rounded weather, on one turbine. Rounding adds up only where a value hardly varies, as pressure may. */
export function roundingHabit(
  farm: WindFarmSpec,
  resource: WindResourceData,
  hubHeight: number,
  { rounded, shear }: HubWeatherOptions,
): OwnCheck[] {
  if (!rounded) return [];
  // A height's values are parsed when they are first read, and most heights never are.
  const thinned = (all: readonly HeightSeries[]): HeightSeries[] =>
    all.map((series) => ({
      height: series.height,
      get values(): Float64Array {
        return sample(series.values, ROUNDING_STEPS);
      },
    }));
  const { speed, temperature, pressure } = resource;
  const few = {
    ...resource,
    speed: thinned(speed),
    direction: [],
    temperature: thinned(temperature),
    pressure: thinned(pressure),
  };
  const turbine = { ...farm, layout: { x: [0], y: [0] } };
  const options = { shear, needsDirection: false, onStandardAir: (): void => {} };
  const [kept, mended] = [true, false].map((isRounded) =>
    windFarmPower(turbine, hubWeather(few, hubHeight, { ...options, rounded: isRounded })),
  );
  return check('rounding the weather', kept, mended, 'round_weather: false');
}
