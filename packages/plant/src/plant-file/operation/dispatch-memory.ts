import type { LinearPlant, PlantFlows } from '#converters/assets';

/** Enough for every simulated year of an hourly plant and of its baseline, a few times over. */
const MOST_BYTES = 48e6;

interface Remembered {
  readonly method: string;
  readonly plant: LinearPlant;
  readonly flows: PlantFlows;
  readonly bytes: number;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function sameNumbers(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

/** Whether two linear views are equal throughout. They hold only numbers, text, lists, records and typed arrays. */
function isSame(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b;
  if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b))
    return sameNumbers(a as unknown as Float64Array, b as unknown as Float64Array);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isSame(a[key], b[key]));
}

/** A series may be an input's own array, which `setVal` overwrites. @param tally Counts the series' bytes. */
function copyOf<T>(value: T, tally = { bytes: 0 }): T {
  if (!isObject(value)) return value;
  if (ArrayBuffer.isView(value)) {
    tally.bytes += value.byteLength;
    return (value as unknown as Float64Array).slice() as T;
  }
  if (Array.isArray(value)) return value.map((item: unknown) => copyOf(item, tally)) as T;
  if (value instanceof Map) return new Map(copyOf([...value], tally)) as T;
  return Object.fromEntries(copyOf(Object.entries(value), tally)) as T;
}

/**
 * The latest dispatches. A capital cost or a discount rate is not part of what is dispatched, so a run in which
 * only such values have changed finds all of its years here.
 */
export class DispatchMemory {
  /** The last one used comes first. */
  #kept: Remembered[] = [];

  /** @param method Tells one kind of dispatch, with its settings, from another. */
  recall(method: string, plant: LinearPlant, dispatch: (plant: LinearPlant) => PlantFlows): PlantFlows {
    const known = this.#kept.find((one) => one.method === method && isSame(one.plant, plant));
    const flows = known ? copyOf(known.flows) : dispatch(plant);
    // The records count for something, so that plants with no series cannot pile up.
    const tally = { bytes: 1e5 };
    const latest = known ?? { method, ...copyOf({ plant, flows }, tally), bytes: tally.bytes };
    let total = 0;
    this.#kept = [latest, ...this.#kept.filter((one) => one !== known)].filter(
      ({ bytes }) => (total += bytes) <= MOST_BYTES,
    );
    return flows;
  }
}
