import { Component, type ArrayOutput, type Input } from '#core';

/** A quantity's value in a step. */
export type Reading = (t: number) => number;

/** One stage of system-level control. Whoever builds it says what it reads, and connects that. */
export abstract class Stage extends Component {
  /** What to do at the start of each run, such as converting what it reads. */
  readonly beforeRun: (() => void)[] = [];
  #inputs = 0;

  constructor(readonly steps: number) {
    super();
  }

  /** Declares an input for a number, or for as many values as `shape`. */
  read(units: string | undefined, shape?: number): Input<number | Readonly<Float64Array>> {
    const [name, options] = [`read${++this.#inputs}`, { units, allowInfinity: true }];
    return shape === undefined ? this.addInput(name, options) : this.addInput(name, { ...options, shape });
  }

  /** Declares an input that users may set. */
  offer(name: string, units: string, description: string, value: ArrayLike<number>): Reading {
    const input = this.addInput(name, { shape: this.steps, units, description, value });
    return (t) => input.value[t];
  }

  compute(): void {
    for (const prepare of this.beforeRun) prepare();
    this.run();
  }

  protected abstract run(): void;

  write(name: string, units: string, description: string): ArrayOutput {
    return this.addOutput(name, { shape: this.steps, units, description });
  }
}

/** A series that is the sum of its terms, such as what a bus still needs. */
export class Sum extends Stage {
  readonly terms: Reading[] = [];
  readonly output: ArrayOutput;

  constructor(steps: number, name: string, units: string, description: string) {
    super(steps);
    this.output = this.write(name, units, description);
  }

  protected run(): void {
    const total = this.output.value.fill(0);
    for (const term of this.terms) for (let t = 0; t < total.length; t++) total[t] += term(t);
  }
}
