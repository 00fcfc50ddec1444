import { InputError } from '#core';
import type { PowerCurve } from './power-curve.js';

/** The defaults are H2Integrate's. */
export interface TurbineDesign {
  /** kW. */
  readonly rating: number;
  /** m. */
  readonly rotorDiameter: number;
  /** Default: 0.45. */
  readonly maxPowerCoefficient?: number;
  /** m/s. Default: 60. */
  readonly maxTipSpeed?: number;
  /** Default: 8. */
  readonly tipSpeedRatio?: number;
  /** m/s. Default: 4. */
  readonly cutIn?: number;
  /** m/s. Default: 25. */
  readonly cutOut?: number;
  /** Three-stage geared (0, the default), single-stage (1), multi-generator (2) or direct drive (3). */
  readonly driveTrain?: 0 | 1 | 2 | 3;
}

/** Each drive train's loss as a share of rated rotor power: constant, linear and quadratic in the load. */
const DRIVE_TRAIN_LOSSES = [
  [0.012894, 0.085095, 0],
  [0.013307, 0.036547, 0.061067],
  [0.015474, 0.044631, 0.057898],
  [0.010072, 0.019995, 0.06899],
] as const;

/** The torque rises from zero to rated over the last 5% of rotor speed. */
const TORQUE_RAMP = 0.05;

/** kg/m³ at sea level and 15 °C, with the gas constant that SAM uses here. */
const DESIGN_AIR_DENSITY = 101_325 / (287.15 * 288.15);

/**
 * The idealized curve of a variable-speed turbine, as in SAM's `Turbine_calculate_powercurve`: the rotor
 * holds its best power coefficient until it meets the torque ramp, and power then rises in a straight
 * line to the rating. Points are 0.25 m/s apart, up to 40 m/s.
 */
export function designedPowerCurve(design: TurbineDesign): PowerCurve {
  const { rating, rotorDiameter, maxPowerCoefficient = 0.45, maxTipSpeed = 60, tipSpeedRatio = 8 } = design;
  const { cutIn = 4, cutOut = 25, driveTrain = 0 } = design;
  const [constant, linear, quadratic] = DRIVE_TRAIN_LOSSES[driveTrain];
  const ratedRotorPower = rating / (1 - constant - linear - quadratic);
  const sweptArea = (Math.PI / 4) * rotorDiameter ** 2;
  // The rotor's load, as a share of its rated power, is this times the wind speed cubed.
  const loadPerCube = (DESIGN_AIR_DENSITY * sweptArea * maxPowerCoefficient) / 2000 / ratedRotorPower;

  // With w the rotor speed over its maximum, the best torque is topLoad w² and the ramp is linear in w.
  const topSpeed = maxTipSpeed / tipSpeedRatio;
  const topLoad = loadPerCube * topSpeed ** 3;
  const rampSlope = 1 + 1 / TORQUE_RAMP;
  const discriminant = rampSlope ** 2 - (4 * topLoad) / TORQUE_RAMP;
  const kneeSpeed = (topSpeed * (rampSlope - Math.sqrt(discriminant))) / (2 * topLoad);
  const kneeLoad = loadPerCube * kneeSpeed ** 3;
  const alongTangent = kneeSpeed + (1 - kneeLoad) / (3 * loadPerCube * kneeSpeed ** 2);
  const ratedSpeed = 0.33 * Math.cbrt(1 / loadPerCube) + 0.67 * alongTangent;

  const speeds = Float64Array.from({ length: 161 }, (_, i) => i / 4);
  const power = speeds.map((speed) => {
    if (speed <= cutIn || speed >= cutOut) return 0;
    const onLine = kneeLoad + ((1 - kneeLoad) * (speed - kneeSpeed)) / (ratedSpeed - kneeSpeed);
    const load = speed < kneeSpeed ? loadPerCube * speed ** 3 : speed <= ratedSpeed ? onLine : 1;
    return load >= 1 ? rating : ratedRotorPower * (load - constant - linear * load - quadratic * load ** 2);
  });
  const turbine = `A turbine of ${rating} kW with a rotor of ${rotorDiameter} m`;
  if (!(discriminant >= 0))
    throw new InputError(
      `${turbine} has no power curve. Use a smaller rotor, a higher rating or a lower tip speed.`,
    );
  if (!power.includes(rating))
    throw new InputError(
      `${turbine} does not reach its rating below the cut-out speed of ${cutOut} m/s. Use a larger rotor or a lower rating.`,
    );
  return { speeds, power };
}
