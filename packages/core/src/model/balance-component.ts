import { OptionNames } from '../support/option-names.js';
import type { ArrayOptions, PortInfo } from './handles.js';
import { ImplicitComponent, type Residuals } from './implicit-component.js';
import type { Partials } from './partials.js';
import { elementsOf, type NumericPort } from './port.js';

export interface BalanceOptions {
  /** The unknown's first guess. Default: 1. */
  readonly value?: number | ArrayLike<number>;
  /** OpenMDAO's word for `value`. */
  readonly val?: number | ArrayLike<number>;
  /** The number of unknowns, each with an equation. Default: one, or as many as `value` has. */
  readonly shape?: number;
  /** The unknown's units, and its bounds in them. */
  readonly units?: string;
  readonly lower?: number;
  readonly upper?: number;
  /** The units of both sides. */
  readonly eqUnits?: string;
  /** The names of the inputs. Default: `lhs:NAME`, `rhs:NAME` and `mult:NAME`. */
  readonly lhsName?: string;
  readonly rhsName?: string;
  readonly multName?: string;
  /** The right side, unless that input is connected. Default: 0. */
  readonly rhsVal?: number | ArrayLike<number>;
  /** Multiply the left side by a third input. Default: false. */
  readonly useMult?: boolean;
  /** That input's value, unless it is connected. Default: 1. */
  readonly multVal?: number | ArrayLike<number>;
}

const OPTIONS = new OptionNames(
  'value shape units lower upper eqUnits lhsName rhsName multName rhsVal useMult multVal',
  { val: 'value' },
);

type Balance = Record<'unknown' | 'lhs' | 'rhs', NumericPort> & { readonly mult?: NumericPort };

/**
 * Varies an unknown until two inputs are equal: `mult × lhs = rhs`.
 *
 * @example
 * ```ts
 * import { BalanceComponent, FunctionComponent, Problem } from 'plantwright/core';
 *
 * // What radius sweeps 10,000 m²?
 * const problem = new Problem();
 * const rotor = new FunctionComponent({
 *   inputs: { radius: { units: 'm' } },
 *   outputs: { area: { units: 'm**2' } },
 *   compute: ({ radius }) => ({ area: Math.PI * radius ** 2 }),
 * });
 * const balance = new BalanceComponent('radius', { units: 'm', lower: 0, eqUnits: 'ha', lhsName: 'area', rhsVal: 1 });
 * problem.model.addSubsystem('rotor', rotor, { promotes: ['*'] });
 * problem.model.addSubsystem('balance', balance, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('radius')); // 56.42
 * ```
 */
export class BalanceComponent extends ImplicitComponent {
  readonly #balances: Balance[] = [];

  /** Given a name, it starts with that balance. */
  constructor(name?: string, options?: BalanceOptions) {
    super();
    if (name !== undefined) this.addBalance(name, options);
  }

  /** Adds an unknown with its equation, and returns their handles. */
  addBalance(name: string, given: BalanceOptions = {}): Record<'unknown' | 'lhs' | 'rhs', PortInfo> {
    const options = OPTIONS.read(given, (message) => this.warn(message), 'addBalance', name);
    const { value = 1, units, lower, upper, eqUnits, rhsVal = 0, multVal = 1 } = options;
    const { lhsName = `lhs:${name}`, rhsName = `rhs:${name}`, multName = `mult:${name}` } = options;
    const shape = options.shape ?? (typeof value === 'number' ? undefined : value.length);
    const input = (called: string, start: typeof value, inUnits?: string): NumericPort =>
      this.addInput(called, { shape, value: start, units: inUnits } as ArrayOptions) as NumericPort;
    const balance = {
      unknown: this.addOutput(name, { shape, value, units, lower, upper } as ArrayOptions) as NumericPort,
      lhs: input(lhsName, 1, eqUnits),
      rhs: input(rhsName, rhsVal, eqUnits),
      mult: options.useMult ? input(multName, multVal) : undefined,
    };
    const { unknown, lhs, rhs, mult } = balance;
    const diagonal = Array.from({ length: unknown.size }, (_, i) => i);
    this.declarePartials(unknown, [unknown, lhs, rhs, ...(mult ? [mult] : [])], {
      rows: diagonal,
      cols: diagonal,
    });
    this.#balances.push(balance);
    return balance;
  }

  applyNonlinear(residuals: Residuals): void {
    for (const { unknown, lhs, rhs, mult } of this.#balances) {
      const [factors, right] = [mult && elementsOf(mult), elementsOf(rhs)];
      residuals.set(
        unknown,
        elementsOf(lhs).map((left, i) => (factors?.[i] ?? 1) * left - right[i]),
      );
    }
  }

  override linearize(partials: Partials): void {
    for (const { unknown, lhs, rhs, mult } of this.#balances) {
      partials.set(unknown, lhs, mult ? elementsOf(mult) : 1);
      partials.set(unknown, rhs, -1);
      if (mult) partials.set(unknown, mult, elementsOf(lhs));
    }
  }
}
