// How a plant of electrodialysis units divides its power between treating seawater and filling its tanks.

export interface UnitPlant {
  readonly minUnits: number;
  readonly maxUnits: number;
  /** Volumes in m³: the size of a tank, what it holds at first, and what one unit makes in a step. */
  readonly tankSize: number;
  readonly initialVolume: number;
  readonly batch: number;
  /** In W, while some units treat seawater and others fill the tanks. */
  power(treating: number, filling: number): number;
  /** In W, while the tanks stand in for some units. */
  powerFromTanks(units: number): number;
}

/** What the units do in one step. */
export interface UnitStep {
  readonly treating: number;
  readonly filling: number;
  /** The units that the tanks stand in for. */
  readonly drawing: number;
  /** In W. */
  readonly power: number;
  /** What a tank holds at the end, in m³. */
  readonly level: number;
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
 * Runs a plant on `supply` W. With enough for its fewest units it treats seawater, and spare power fills the
 * tanks before it treats more. With less it treats from the tanks, or fills them if they are too low.
 */
export function scheduleUnits(
  plant: UnitPlant,
  supply: ArrayLike<number>,
  record: (step: UnitStep, t: number) => void,
): void {
  const { minUnits, maxUnits, tankSize, batch } = plant;
  const batchesIn = (volume: number): number => Math.floor(volume / batch + 1e-9);
  let level = Math.min(plant.initialVolume, tankSize);
  let filling = 0;
  const toFillBeside = (units: number): number => plant.power(minUnits, units);
  const toTreat = (units: number): number => plant.power(units, filling);
  const toDraw = (units: number): number => plant.powerFromTanks(units);
  const toFill = (units: number): number => plant.power(0, units);

  for (let t = 0; t < supply.length; t++) {
    const room = batchesIn(tankSize - level);
    const stock = batchesIn(level);
    let treating = 0;
    let drawing = 0;
    filling = 0;
    if (supply[t] >= toTreat(minUnits)) {
      filling = mostWithin(supply[t], 0, Math.min(room, maxUnits - minUnits), toFillBeside);
      treating = mostWithin(supply[t], minUnits, maxUnits - filling, toTreat);
    } else if (stock >= minUnits)
      drawing = mostWithin(supply[t], minUnits, Math.min(stock, maxUnits), toDraw);
    else filling = mostWithin(supply[t], minUnits, Math.min(room, maxUnits), toFill);
    level = Math.min(tankSize, Math.max(0, level + (filling - drawing) * batch));
    record(
      { treating, filling, drawing, level, power: drawing > 0 ? toDraw(drawing) : toTreat(treating) },
      t,
    );
  }
}
