import { reagentFlow, tankVolume, type OceanCaptureDesign } from './design.js';
import { OperatingPoints } from './operating-points.js';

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

/** The largest whole number from `low` to `high` whose rising `need` is within `supply`, or else 0. */
function mostWithin(supply: number, low: number, high: number, need: (units: number) => number): number {
  if (high < low || need(low) > supply) return 0;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (need(middle) <= supply) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Runs a plant on `supply` W. With enough for its fewest units it captures, and spare power fills the
 * tanks before it captures more. With less it captures from the tanks, or fills them if they are too low.
 */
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
  const [size, batch] = [tankVolume(design), reagentFlow(design) * stepHours];
  const batchesIn = (volume: number): number => Math.floor(volume / batch + 1e-9);
  let level = Math.min(design.initialVolume, size);
  let filling = 0;
  const toFillBeside = (units: number): number => points.power(minUnits, units);
  const toCapture = (units: number): number => points.power(units, filling);
  const toDraw = (units: number): number => points.powerFromTanks(units);
  const toFill = (units: number): number => points.power(0, units);

  for (let i = 0; i < supply.length; i++) {
    const room = batchesIn(size - level);
    const stock = batchesIn(level);
    let capturing = 0;
    let drawing = 0;
    filling = 0;
    if (supply[i] >= toCapture(minUnits)) {
      filling = mostWithin(supply[i], 0, Math.min(room, maxUnits - minUnits), toFillBeside);
      capturing = mostWithin(supply[i], minUnits, maxUnits - filling, toCapture);
    } else if (stock >= minUnits)
      drawing = mostWithin(supply[i], minUnits, Math.min(stock, maxUnits), toDraw);
    else filling = mostWithin(supply[i], minUnits, Math.min(room, maxUnits), toFill);

    const swing = drawing > 0 ? points.stored : points.fresh;
    const treated = capturing + drawing;
    capture[i] = points.freshCapture[capturing] + points.storedCapture[drawing];
    power[i] = drawing > 0 ? toDraw(drawing) : toCapture(capturing);
    tank[i] = level = Math.min(size, Math.max(0, level + (filling - drawing) * batch));
    outflow[i] = treated * swing.outflow;
    carbon[i] = treated > 0 ? swing.carbon : seawater.carbon;
    pH[i] = treated > 0 ? swing.pH : seawater.pH;
  }
  return { rated: points.freshCapture[maxUnits], capture, power, tank, outflow, carbon, pH };
}
