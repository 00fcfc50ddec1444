import type { TimeGrid } from '../time/time-grid.js';
import type { FileDescription } from './description.js';

/** A finding about a plant's files, for the list of its checks. */
export interface InputNotice {
  readonly id: 'clock-mismatch';
  readonly message: string;
  /** The paths of the files that it is about. */
  readonly files: readonly string[];
}

interface InputLog {
  readonly inputs: Map<string, () => FileDescription>;
  readonly notices: Map<string, InputNotice>;
  readonly clocked: Readonly<Float64Array>[];
}

/** A sweep over sites reads files without end, and each entry keeps its file's columns in memory. */
const KEPT_INPUTS = 50;

// Each plant's log. A plant's models share one `TimeGrid`, so that serves as the plant's key.
const logs = new WeakMap<TimeGrid, InputLog>();

function logOf(time: TimeGrid): InputLog {
  const log = logs.get(time) ?? { inputs: new Map(), notices: new Map(), clocked: [] };
  logs.set(time, log);
  return log;
}

/**
 * Notes that a plant has read a file. It is described only if someone asks.
 * @param key The file and what was taken from it. A second reading of the same replaces the first.
 */
export function recordInput(time: TimeGrid, key: string, describe: () => FileDescription): void {
  const { inputs } = logOf(time);
  if (inputs.size < KEPT_INPUTS || inputs.has(key)) inputs.set(key, describe);
}

/** How each file that a plant has read so far was read. */
export function inputsOf(time: TimeGrid): FileDescription[] {
  return [...logOf(time).inputs.values()].map((describe) => describe());
}

/** Notes that files are on different or unknown clocks, or on different weekdays. It returns the message. */
export function recordMismatch(time: TimeGrid, files: readonly string[], message: string): string {
  logOf(time).notices.set(message, { id: 'clock-mismatch', message, files });
  return message;
}

export function noticesOf(time: TimeGrid): InputNotice[] {
  return [...logOf(time).notices.values()];
}

/** Notes a series whose file states its clock, which has been compared with the weather's as it was read. */
export function recordClocked(time: TimeGrid, values: Readonly<Float64Array>): void {
  const { clocked } = logOf(time);
  if (clocked.length < KEPT_INPUTS) clocked.push(values);
}

export function clockedSeriesOf(time: TimeGrid): readonly Readonly<Float64Array>[] {
  return logOf(time).clocked;
}
