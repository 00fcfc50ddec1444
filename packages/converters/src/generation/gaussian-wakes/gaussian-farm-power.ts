import { checkSeries } from '../wind/farm/check-series.js';
import type { HubWeather } from '../wind/farm/hub-weather.js';
import { CurveReader } from '../wind/turbines/power-curve.js';
import { stepsByDirection, WindFrame } from '../wind/wakes/wind-frame.js';
import type { GaussianFarmSpec } from './farm-spec.js';
import { boundedThrust, WakeField, widestReach } from './wake-field.js';

/** A wind farm's output in kW in each step, after wakes alone, by the method of FLORIS's sequential solver. */
export function gaussianFarmPower(
  farm: GaussianFarmSpec,
  { speed, direction }: Pick<HubWeather, 'speed' | 'direction'>,
): Float64Array {
  checkSeries({ speed, direction });
  checkSeries({ x: farm.layout.x, y: farm.layout.y });
  const output = new Float64Array(speed.length);
  if (farm.layout.x.length === 0) return output;
  const curve = new CurveReader(farm.curve);
  const frame = new WindFrame(farm.layout, farm.rotorDiameter, widestReach(farm));
  const field = new WakeField(farm);
  const speedScale = Math.cbrt(farm.densityRatio);
  const firstPower = Array.from(farm.curve.power).findIndex((power) => power !== 0);
  const cutIn = farm.curve.speeds[Math.max(firstPower - 1, 0)] / speedScale;

  const farmPower = (): number => {
    let total = 0;
    for (let i = 0; i < frame.order.length; i++) {
      const turbine = frame.order[i];
      const rotorSpeed = field.rotorSpeed(turbine);
      total += curve.power.at(rotorSpeed * speedScale);
      field.cast(frame, turbine, boundedThrust(curve.thrust.at(rotorSpeed)));
    }
    return total;
  };

  for (const step of stepsByDirection(direction)) {
    field.clear(speed[step]);
    if (field.rotorSpeed(0) < cutIn) continue;
    frame.face(direction[step]);
    output[step] = farmPower();
  }
  return output;
}
