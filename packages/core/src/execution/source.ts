import { EvaluationError } from '../errors.js';
import { host } from '../host/current-host.js';
import type { ArrayPort, Port } from '../model/port.js';
import type { Link } from './link.js';
import type { Step } from './step.js';

function sameBytes(a: Float64Array, b: Float64Array): boolean {
  const quick = host().sameBytes?.(new Uint8Array(a.buffer), new Uint8Array(b.buffer));
  if (quick !== undefined) return quick;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}

/** A value that inputs read: an output, or the stand-in for unconnected inputs. */
export class Source {
  links: Link[] = [];
  /** The value that the readers have. For an array it is a copy. */
  private published: unknown;

  /** @param producer The step that computes it. Without one the user may set it. */
  constructor(
    readonly port: Port,
    readonly path: string,
    readonly producer: Step | undefined,
  ) {
    this.published = port.kind === 'array' ? port.data.slice() : port.value;
  }

  /** Passes the value on if it changed, which marks its readers as stale. */
  publish(): void {
    const { port } = this;
    if (port.kind === 'array') {
      if (this.isIntact()) return;
      this.checkElements(port);
      (this.published as Float64Array).set(port.data);
    } else {
      if (port.kind === 'scalar' && !Number.isFinite(port.value)) this.checkInfinite(port.value, '');
      if (Object.is(port.value, this.published)) return;
      this.published = port.value;
    }
    for (let i = 0; i < this.links.length; i++) this.links[i].transfer();
  }

  /** Whether an array still holds what was last published. */
  isIntact(): boolean {
    return this.port.kind !== 'array' || sameBytes(this.port.data, this.published as Float64Array);
  }

  /** Puts back the array that was last published. */
  restore(): void {
    if (this.port.kind === 'array') this.port.data.set(this.published as Float64Array);
  }

  private checkElements({ data }: ArrayPort): void {
    for (let i = 0; i < data.length; i++) {
      if (!Number.isFinite(data[i])) this.checkInfinite(data[i], ` at index ${i}`);
    }
  }

  private checkInfinite(value: number, where: string): void {
    if (this.port.allowInfinity && Math.abs(value) === Infinity) return;
    throw new EvaluationError(`output '${this.port.name}' is ${String(value)}${where}.`);
  }
}
