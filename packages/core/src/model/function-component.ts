import { OptionNames } from '../support/option-names.js';
import { Component } from './component.js';
import type { ArrayOptions, Input, Output, ScalarOptions } from './handles.js';
import type { PartialValues } from './partials.js';

/** @deprecated Internal. Use `Record<string, ScalarOptions | ArrayOptions>`. */
export type PortDeclarations = Readonly<Record<string, ScalarOptions | ArrayOptions>>;

export interface FunctionDefinition<I extends PortDeclarations, O extends PortDeclarations> {
  readonly inputs: I;
  readonly outputs: O;
  readonly compute: (inputs: {
    readonly [K in keyof I]: I[K] extends { shape: number } ? Readonly<Float64Array> : number;
  }) => { readonly [K in keyof O]: O[K] extends { shape: number } ? ArrayLike<number> : number };
  /** The derivatives, as `{ output: { input: value } }`. An input that is never named gets finite differences. */
  readonly partials?: (inputs: Parameters<FunctionDefinition<I, O>['compute']>[0]) => {
    readonly [K in keyof O]?: { readonly [J in keyof I]?: PartialValues };
  };
}

const OPTIONS = new OptionNames('inputs outputs compute partials');

type Values = Record<string, unknown>;

/**
 * A component made from a plain function.
 *
 * @example
 * ```ts
 * new FunctionComponent({
 *   inputs: { x: { units: 'm' } },
 *   outputs: { area: { units: 'm**2' } },
 *   compute: ({ x }) => ({ area: x * x }),
 *   partials: ({ x }) => ({ area: { x: 2 * x } }), // optional
 * });
 * ```
 */
export class FunctionComponent<I extends PortDeclarations, O extends PortDeclarations> extends Component {
  readonly #inputs: Input<unknown>[];
  readonly #outputs: Output<unknown>[];
  readonly #function: (inputs: Values) => Values;

  constructor(definition: FunctionDefinition<I, O>) {
    super();
    const { inputs, outputs, compute, partials } = OPTIONS.read(
      definition,
      (message) => this.warn(message),
      'FunctionComponent',
    );
    this.#inputs = Object.entries(inputs).map(([name, port]) => this.addInput(name, port as ScalarOptions));
    this.#outputs = Object.entries(outputs).map(([name, port]) =>
      this.addOutput(name, port as ScalarOptions),
    );
    this.#function = compute as (inputs: Values) => Values;
    if (!partials) return;
    this.computePartials = (table): void => {
      for (const [of, byInput = {}] of Object.entries(
        (partials as (inputs: Values) => Values)(this.#values()),
      ))
        for (const [wrt, values] of Object.entries(byInput as Values))
          table.set(of, wrt, values as PartialValues);
    };
  }

  compute(): void {
    const results = this.#function(this.#values());
    for (const output of this.#outputs) {
      if (results[output.name] === undefined) throw new Error(`the function returned no '${output.name}'.`);
      output.value = results[output.name];
    }
  }

  #values(): Values {
    const values: Values = {};
    for (const input of this.#inputs) values[input.name] = input.value;
    return values;
  }
}
