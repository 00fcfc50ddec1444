import { EvaluationError, isSlip } from '../errors.js';
import { portsOf } from '../model/component.js';
import { elementsOf, type NumericPort, type Port } from '../model/port.js';
import type { Step } from './graph.js';

/** A change to some of a component's ports. */
export type Direction = ReadonlyMap<NumericPort, Float64Array>;

/** A value nearer 0 than this takes its finite-difference step from this. */
const LEAST_SIZE = 1e-2;

export function unitDirection(port: NumericPort, element: number): Direction {
  return new Map([[port, new Float64Array(port.size).fill(1, element, element + 1)]]);
}

/** How far to go in a direction, so that no value changes by more than a share of itself. */
export function lengthAlong(direction: Direction, share: number): number {
  let steepest = 0;
  for (const [port, changes] of direction) {
    elementsOf(port).forEach((value, i) => {
      steepest = Math.max(steepest, Math.abs(changes[i]) / Math.max(Math.abs(value), LEAST_SIZE));
    });
  }
  return share / steepest;
}

/** Returns a function that puts a port's value back. */
function keep(port: Port, isShared: boolean): () => void {
  if (port.kind !== 'array') {
    const { value } = port;
    return () => void (port.value = value);
  }
  const [data, values] = [port.data, port.data.slice()];
  if (isShared) port.data = values.slice();
  return () => (port.data = data).set(values);
}

/** One component's outputs or residuals with its ports moved. The rest of the model sees nothing of it. */
export function resultsAlong(step: Step, direction: Direction, length: number): Float64Array[] {
  const ports = portsOf(step.component);
  // Two inputs with one source read one array, and only one of them may be meant to move.
  const isShared = (port: Port): boolean =>
    port.kind === 'array' &&
    ports.some((other) => other !== port && other.kind === 'array' && other.data === port.data);
  const touched = ports.filter((port) => port.direction === 'output' || direction.has(port as NumericPort));
  const undo = touched.map((port) => keep(port, port.direction === 'input' && isShared(port)));
  try {
    for (const [port, changes] of direction) {
      if (port.kind === 'scalar') port.value += length * changes[0];
      else changes.forEach((change, i) => (port.data[i] += length * change));
    }
    return step.tryOut();
  } finally {
    for (const restore of undo) restore();
  }
}

/** The slopes of a component's results in one direction, by a forward difference, or backward if that fails. */
export function slopesAlong(
  step: Step,
  direction: Direction,
  results: readonly Float64Array[],
): Float64Array[] {
  const over = (length: number): Float64Array[] =>
    resultsAlong(step, direction, length).map((moved, i) =>
      moved.map((value, j) => (value - results[i][j]) / length),
    );
  const length = lengthAlong(direction, 1e-7);
  try {
    return over(length);
  } catch (error) {
    if (!(error instanceof EvaluationError) || isSlip(error)) throw error;
    return over(-length);
  }
}
