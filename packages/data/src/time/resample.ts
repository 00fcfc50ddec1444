import type { Alignment } from './align.js';

function copiesRows({ timeline, time, offset }: Alignment): boolean {
  return timeline.step % time.stepSeconds === 0 && offset % time.stepSeconds === 0;
}

/** A column on the plant's steps: the mean over each step, with a row's value holding through its own. */
export function resample(values: Float64Array, alignment: Alignment): Float64Array {
  const { rows, offset } = alignment;
  const { steps, stepSeconds } = alignment.time;
  const { step } = alignment.timeline;
  const copies = copiesRows(alignment);
  const result = new Float64Array(steps);
  for (let index = 0; index < steps; index++) {
    const from = offset + index * stepSeconds;
    const to = from + stepSeconds;
    let row = Math.floor(from / step);
    if (copies) result[index] = values[rows[row % rows.length]];
    else {
      for (; row * step < to; row++) {
        const overlap = Math.min(to, (row + 1) * step) - Math.max(from, row * step);
        result[index] += (values[rows[row % rows.length]] * overlap) / stepSeconds;
      }
    }
  }
  return result;
}

/** The same for compass directions in degrees, where the mean of 350 and 10 is 0. */
export function resampleDirections(degrees: Float64Array, alignment: Alignment): Float64Array {
  if (copiesRows(alignment)) return resample(degrees, alignment);
  const radians = degrees.map((angle) => (angle * Math.PI) / 180);
  const north = resample(radians.map(Math.cos), alignment);
  return resample(radians.map(Math.sin), alignment).map(
    (east, index) => ((Math.atan2(east, north[index]) * 180) / Math.PI + 360) % 360,
  );
}

/** The instant that each step's value stands for, on the plant's clock. */
export function resampleStamps({
  timeline: { stamps, step },
  time,
  rows,
  offset,
  shift,
}: Alignment): Float64Array {
  return new Float64Array(time.steps).map((_, index) => {
    const middle = offset + (index + 0.5) * time.stepSeconds;
    const row = Math.floor(middle / step);
    return stamps[rows[row % rows.length]] + middle - (row + 0.5) * step + shift;
  });
}
