import { readFileSync, readlinkSync } from 'node:fs';
import { builtin } from '../builtin.js';

/** The process that holds a lock. */
export interface Holder {
  readonly pid: number;
  readonly host: string;
  /** On Linux, its container's set of process numbers. */
  readonly namespace: string;
  /** On Linux, when it started, which tells it from a later process of the same number. */
  readonly started: string;
}

function onLinux(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** Fields 3 and 22 of `/proc/PID/stat`, by proc(5). Field 2, the name, may hold spaces and brackets. */
function statusOf(pid: number): { state: string; started: string } {
  const line = onLinux(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const fields = line.slice(line.lastIndexOf(')') + 2).split(' ');
  return { state: fields[0], started: fields[19] ?? '' };
}

export function thisProcess(): Holder {
  return {
    pid: process.pid,
    // Loading node:os would add milliseconds to every run.
    host:
      onLinux(() => readFileSync('/proc/sys/kernel/hostname', 'utf8').trim()) ||
      builtin('node:os').hostname(),
    namespace: onLinux(() => readlinkSync('/proc/self/ns/pid')),
    started: statusOf(process.pid).started,
  };
}

export function parseHolder(text: string): Holder | undefined {
  try {
    const holder: Holder = JSON.parse(text);
    return Number.isInteger(holder.pid) && holder.pid > 0 ? holder : undefined;
  } catch {
    return undefined;
  }
}

/** Nothing if it ran on another machine or in another container, where it cannot be seen. */
export function isRunning(holder: Holder): boolean | undefined {
  const { host, namespace } = thisProcess();
  if (holder.host !== host || holder.namespace !== namespace) return undefined;
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(holder.pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') return false;
  }
  const { state, started } = statusOf(holder.pid);
  // A zombie has ended, and waits for its parent to notice.
  return state !== 'Z' && (started === '' || started === holder.started);
}
