import type { Declared } from '#converters';
import { isPort, portsIn, readDeclared } from '#converters/assets';
import { mean } from '#core';
import type { OutageAsset, Subscribe } from './plant-assets.js';

/** Subscribes to the quantities of one asset. Each method returns a function that reads the present value. */
export class AssetReader<A extends OutageAsset = OutageAsset> {
  constructor(
    private readonly subscribe: Subscribe,
    readonly name: string,
    readonly asset: A,
  ) {}

  /** @param assumed The units of a quantity that states none. Default: those asked for. */
  series(declared: Declared, units: string, assumed = units): () => Readonly<Float64Array> {
    const ports = portsIn(declared);
    const reads = ports.map((port) =>
      this.subscribe(
        [this.asset.holders?.get(port) ?? this.name, port],
        isPort(declared) ? units : (port.units ?? 'unitless'),
      ),
    );
    if (isPort(declared)) return reads[0];
    return () =>
      Float64Array.of(
        readDeclared(declared, units, assumed, (port) => reads[ports.indexOf(port)]()) as number,
      );
  }

  /** The mean of a quantity, or 0 without one. */
  scalar(declared: Declared | undefined, units: string, assumed = units): () => number {
    const read = this.series(declared ?? 0, units, assumed);
    return () => mean(read());
  }
}
