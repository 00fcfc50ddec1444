import type { Expression, Port, Scope } from '../modelling/index.js';
import { GeneratorBlock, type GeneratorBlockOptions } from './generator-block.js';

/** A commodity that a converter takes or gives besides its product. */
export interface Exchange {
  readonly commodity: string;
  /** Its rate in a step, given the converter's output. */
  flow(output: Expression, step: number): Expression;
}

export interface ConverterBlockOptions extends GeneratorBlockOptions {
  readonly feeds: readonly Exchange[];
  readonly byproducts: readonly Exchange[];
}

/** A generator that takes other commodities in, or gives them out, with its product. */
export class ConverterBlock extends GeneratorBlock {
  readonly feeds: readonly Port[];
  readonly byproducts: readonly Port[];

  constructor(parent: Scope, name: string, options: ConverterBlockOptions) {
    super(parent, name, options);
    const portsOf = (exchanges: readonly Exchange[], sign: number, role: string): Port[] =>
      exchanges.map(({ commodity, flow }, index) =>
        this.addPort(commodity, (step) => flow(this.output.at(step), step).times(sign), `${role}_${index}`),
      );
    this.feeds = portsOf(options.feeds, -1, 'feed');
    this.byproducts = portsOf(options.byproducts, 1, 'byproduct');
  }
}
