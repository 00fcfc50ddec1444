import { reagentFlow, tankVolume, type OceanCaptureDesign } from './design.js';
import { OperatingPoints } from './operating-points.js';
import { scheduleUnits, type UnitPlant } from './unit-schedule.js';

/** A plant's operation, with a value for each step. */
export interface OceanCaptureOperation {
  /** The capture with every unit at work, in kg/h. */
  readonly rated: number;
  /** In kg/h. */
  readonly capture: Float64Array;
  /** In W. */
  readonly power: Float64Array;
  /** What each tank holds at the end of the step, in m³. */
  readonly tank: Float64Array;
  /** The treated seawater, in m³/s. */
  readonly outflow: Float64Array;
  /** Of the outflow, in mol/L. Without an outflow, this and `pH` are the sea's. */
  readonly carbon: Float64Array;
  readonly pH: Float64Array;
}

/** Runs a plant on `supply` W, by the rule of `scheduleUnits`. */
export function operateOceanCapture(
  design: OceanCaptureDesign,
  supply: ArrayLike<number>,
  stepHours: number = 1,
): OceanCaptureOperation {
  const { minUnits, maxUnits, seawater } = design;
  const points = new OperatingPoints(design);
  const [capture, power, tank, outflow, carbon, pH] = Array.from(
    { length: 6 },
    () => new Float64Array(supply.length),
  );
  const plant: UnitPlant = {
    minUnits,
    maxUnits,
    tankSize: tankVolume(design),
    initialVolume: design.initialVolume,
    batch: reagentFlow(design) * stepHours,
    power: (treating, filling) => points.power(treating, filling),
    powerFromTanks: (units) => points.powerFromTanks(units),
  };
  scheduleUnits(plant, supply, (step, i) => {
    const swing = step.drawing > 0 ? points.stored : points.fresh;
    const treated = step.treating + step.drawing;
    capture[i] = points.freshCapture[step.treating] + points.storedCapture[step.drawing];
    power[i] = step.power;
    tank[i] = step.level;
    outflow[i] = treated * swing.outflow;
    carbon[i] = treated > 0 ? swing.carbon : seawater.carbon;
    pH[i] = treated > 0 ? swing.pH : seawater.pH;
  });
  return { rated: points.freshCapture[maxUnits], capture, power, tank, outflow, carbon, pH };
}
