// A wired model as a graph. A step reads through links from sources, and is the producer of further sources.
import { EvaluationError } from '../errors.js';
import { host } from '../host/current-host.js';
import type { OwnCheck } from '../model/check.js';
import { stateOf, type Component } from '../model/component.js';
import type { Group } from '../model/group.js';
import type { ArrayPort, Port, ScalarPort } from '../model/port.js';
import { appended } from '../support/appended.js';
import { NO_CONVERSION, type Conversion } from '../units/conversion.js';
import { PlacedComponent } from './placed-component.js';
import { keepTotal, quickSum } from './totals.js';
import { placeInUserCode } from './user-place.js';

const NO_CHECKS = [] as const;

/** A component in a wired model. */
export class Step extends PlacedComponent {
  links: Link[] = [];
  sources: Source[] = [];
  /** What the component raised in its last run. Undefined before its first. */
  runChecks: readonly OwnCheck[] | undefined;

  /**
   * @param groups The groups around it, outermost first.
   * @param index Its place among the model's steps.
   */
  constructor(
    component: Component<unknown>,
    path: string,
    readonly groups: readonly Group[],
    readonly index: number,
  ) {
    super(component, path);
    stateOf(component).step = this;
  }

  get numericSources(): Source[] {
    return this.sources.filter(({ port }) => port.kind !== 'discrete');
  }

  run(): void {
    if (!this.stale) return;
    // Cleared first, so that a component that feeds itself is stale again afterwards.
    this.stale = false;
    this.runChecks = NO_CHECKS;
    try {
      const returned: unknown = this.component.compute();
      if (returned !== undefined) this.refusePromise(returned);
      // Indexed loops, unlike iterators, are quick before V8 has optimized them.
      const { links, sources } = this;
      for (let i = 0; i < links.length; i++) if (links[i].undoWrite()) this.refuseWrite(links[i]);
      let allChanged = true;
      for (let i = 0; i < sources.length; i++) if (!sources[i].publish()) allChanged = false;
      // An output that was assigned over never changes, so only then is it worth a look.
      if (!allChanged) this.refuseLostPort();
    } catch (error) {
      this.stale = true;
      // Readers share these arrays, and must not see half a result.
      for (const source of this.sources) source.restore();
      for (const link of this.links) link.undoWrite();
      throw this.failure(error, placeInUserCode(error));
    }
  }

  private refusePromise(returned: unknown): void {
    if (returned instanceof Promise) throw new Error('compute() must be synchronous. Load files in setup().');
  }

  private refuseWrite({ target }: Link): never {
    throw new Error(`compute() wrote to its input '${target.name}', which must not change. Copy it first.`);
  }
}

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

  /** Passes the value on if it changed, which marks its readers as stale. Returns whether it did. */
  publish(): boolean {
    const { port } = this;
    if (port.kind === 'array') {
      if (this.isIntact()) return false;
      const total = quickSum(port.data);
      // One element that is not finite would make the sum so.
      if (!Number.isFinite(total)) this.checkElements(port);
      keepTotal(port.data, total);
      (this.published as Float64Array).set(port.data);
    } else {
      if (port.kind === 'scalar' && !Number.isFinite(port.value)) this.checkInfinite(port.value, '');
      if (Object.is(port.value, this.published)) return false;
      this.published = port.value;
    }
    for (let i = 0; i < this.links.length; i++) this.links[i].transfer();
    return true;
  }

  /** Whether an array still holds what was last published. */
  isIntact(): boolean {
    return this.port.kind !== 'array' || sameBytes(this.port.data, this.published as Float64Array);
  }

  /** One element of a number or an array, as it was last published. */
  publishedAt(index: number): number {
    return this.port.kind === 'array' ? (this.published as Float64Array)[index] : (this.published as number);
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

/** The way from a source to one input, with its change of units and choice of elements. */
export class Link {
  /** Whether the input reads the source's own array. */
  readonly shared: boolean = false;

  constructor(
    readonly source: Source,
    readonly target: Port,
    readonly reader: Step,
    readonly conversion: Conversion,
    readonly indices: readonly number[] | undefined,
  ) {
    const from = source.port;
    if (from.kind === 'array' && target.kind === 'array' && conversion === NO_CONVERSION && !indices) {
      target.data = from.data;
      this.shared = true;
    }
    source.links = appended(source.links, this);
    reader.links = appended(reader.links, this);
    this.transfer();
  }

  transfer(): void {
    const { target } = this;
    if (target.kind === 'discrete') {
      target.value = this.source.port.value;
      this.reader.stale = true;
    } else if (target.kind === 'scalar') {
      const value = this.element(0);
      if (value !== target.value) this.reader.stale = true;
      target.value = value;
    } else if (this.shared || this.copyInto(target.data)) {
      this.reader.stale = true;
    }
  }

  /** Puts back an input array that its reader wrote to, and returns whether it had to. */
  undoWrite(): boolean {
    const { source, target } = this;
    if (target.kind !== 'array' || source.producer === this.reader) return false;
    if (!this.shared) return this.copyInto(target.data);
    if (source.isIntact()) return false;
    source.restore();
    return true;
  }

  /** Whether a scalar input holds something other than what its source last gave it. */
  wasBypassed(): boolean {
    const { source, target, conversion } = this;
    if (target.kind !== 'scalar') return false;
    const given = source.publishedAt(this.indices?.[0] ?? 0) * conversion.factor + conversion.offset;
    return target.value !== given && !Number.isNaN(given);
  }

  private element(i: number): number {
    const from = this.source.port as ScalarPort | ArrayPort;
    const value = from.kind === 'scalar' ? from.value : from.data[this.indices ? this.indices[i] : i];
    return value * this.conversion.factor + this.conversion.offset;
  }

  /** Returns whether anything changed. */
  private copyInto(data: Float64Array): boolean {
    let changed = false;
    for (let i = 0; i < data.length; i++) {
      const value = this.element(i);
      changed ||= !Object.is(value, data[i]);
      data[i] = value;
    }
    return changed;
  }
}
