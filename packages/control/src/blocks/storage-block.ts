import { InputError } from '#core';
import { Block, dataAt, expressionOf } from '../modelling/index.js';
import type { Data, Expression, Port, Scope, Variable } from '../modelling/index.js';
import { DEFAULT_COMMODITY, type CommodityOptions } from './commodity.js';
import { addLimitedVariable } from './limited-variable.js';

export interface StorageBlockOptions extends CommodityOptions {
  /** The greatest rate taken in at the port. */
  readonly chargeLimit: Data;
  /** The greatest rate given out at the port. */
  readonly dischargeLimit: Data;
  /** The most that it holds, as an amount. */
  readonly maxStock: Data;
  /** The least that it holds. Default: 0. */
  readonly minStock?: Data;
  /** The amount held before the first step; `cyclic` makes it the amount after the last. */
  readonly initialStock: Data | 'cyclic';
  /** The share of the charge that reaches the stock. Default: 1. */
  readonly chargeEfficiency?: number;
  /** The share of what leaves the stock that reaches the port. Default: 1. */
  readonly dischargeEfficiency?: number;
  /** The share of the stock that is lost in an hour, or in each unit of `stepLength`. Default: 0. */
  readonly selfDischarge?: number;
  /** The cost of each unit of amount charged. Default: 0. */
  readonly chargeCost?: Data;
  /** The cost of each unit of amount discharged. Default: 0. */
  readonly dischargeCost?: Data;
  /** @internal The cost of each unit of amount that is held for an hour. Default: 0. */
  readonly holdingCost?: number;
  /** An amount to hold at the end of one step, and the cost of each unit by which the stock falls short. */
  readonly target?: { readonly step: number; readonly amount: Data; readonly shortfallCost: Data };
  /** Forbid charging and discharging in one step, with a binary for each step. Default: false. */
  readonly exclusive?: boolean;
}

/**
 * A store of any commodity in a `LinearModel`.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 2 });
 * const grid = new GridBlock(model, 'grid', { importLimit: 10, importPrice: [40, 90] });
 * const load = new DemandBlock(model, 'load', { demand: 3 });
 * const battery = new StorageBlock(model, 'battery', {
 *   chargeLimit: 2,
 *   dischargeLimit: 2,
 *   maxStock: 8,
 *   initialStock: 0,
 * });
 * model.addArc(grid.port, load.port);
 * model.addArc(battery.port, load.port);
 * model.minimize(model.totalCost());
 * const solution = optimumOf((await loadSolver()).solve(model));
 * console.log(solution.values(battery.discharge)[1]); // 2
 * ```
 */
export class StorageBlock extends Block {
  readonly charge: Variable;
  readonly discharge: Variable;
  /** The amount held at the end of each step. */
  readonly stock: Variable;
  readonly port: Port;
  /** The share of the stock that outlasts a step. */
  private readonly retention: number;
  private deliverable?: Variable;
  /** The stock after the target's step, as the target plus a surplus less a shortfall. */
  private readonly stockAtTarget?: Expression;

  constructor(
    parent: Scope,
    name: string,
    private readonly options: StorageBlockOptions,
  ) {
    super(parent, name);
    const { chargeEfficiency = 1, dischargeEfficiency = 1, selfDischarge = 0 } = options;
    for (const efficiency of [chargeEfficiency, dischargeEfficiency]) {
      if (efficiency > 0 && efficiency <= 1) continue;
      throw new InputError(`${this.name} has an efficiency of ${efficiency}. It must be above 0, up to 1.`);
    }
    if (!(selfDischarge >= 0 && selfDischarge < 1))
      throw new InputError(
        `${this.name} has a self-discharge of ${selfDischarge}. It must be from 0 to below 1.`,
      );
    this.retention = (1 - selfDischarge) ** this.stepLength;
    this.charge = addLimitedVariable(this, 'charge', 0, options.chargeLimit);
    this.discharge = addLimitedVariable(this, 'discharge', 0, options.dischargeLimit);
    this.stock = addLimitedVariable(this, 'stock', options.minStock, options.maxStock);
    this.stockAtTarget = options.target && this.addTarget(options.target);
    this.addConstraint('inventory', (step) => {
      const added = this.charge.at(step).times(chargeEfficiency * this.stepLength);
      const drawn = this.discharge.at(step).times(this.stepLength / dischargeEfficiency);
      return this.stock
        .at(step)
        .equals(this.stockBefore(step).times(this.retention).plus(added).minus(drawn));
    });
    this.port = this.addPort(options.commodity ?? DEFAULT_COMMODITY, (step) => this.netOutput(step));
    this.addFlowCost((step) => this.charge.at(step), options.chargeCost);
    this.addFlowCost((step) => this.discharge.at(step), options.dischargeCost);
    this.addFlowCost((step) => this.stock.at(step), options.holdingCost);
    if (options.exclusive) this.addExclusion();
  }

  /** The amount held at the start of a step. */
  stockBefore(step: number): Expression {
    const { initialStock, target } = this.options;
    // Passing the stock on through the target keeps each variable in two rows, as the network method needs.
    if (this.stockAtTarget !== undefined && step - 1 === target?.step) return this.stockAtTarget;
    if (step > 0) return this.stock.at(step - 1);
    return initialStock === 'cyclic' ? this.stock.at(this.steps - 1) : expressionOf(dataAt(initialStock, 0));
  }

  netOutput(step: number): Expression {
    return this.discharge.at(step).minus(this.charge.at(step));
  }

  /**
   * How much more it could deliver in a step: the lesser of its rating and its stock above the minimum, less
   * its net output. The solver may understate this, so use it only where more is better, as in a reserve. The
   * stock must not start below its minimum.
   */
  headroom(step: number): Expression {
    this.deliverable ??= this.addDeliverable();
    return this.deliverable.at(step).minus(this.netOutput(step));
  }

  private addTarget({ step, amount, shortfallCost }: NonNullable<StorageBlockOptions['target']>): Expression {
    const goal = dataAt(amount, step);
    const surplus = this.addVariable('surplus', {
      length: 1,
      upper: () => dataAt(this.options.maxStock, step),
    });
    const shortfall = this.addVariable('shortfall', { length: 1, upper: () => goal });
    const stock = surplus.at(0).minus(shortfall.at(0)).plus(goal);
    this.addConstraint('target', this.stock.at(step).equals(stock));
    this.addCost((at) => shortfall.at(0).times(at === step ? dataAt(shortfallCost, step) : 0));
    return stock;
  }

  private addDeliverable(): Variable {
    const { dischargeLimit, minStock = 0, dischargeEfficiency = 1 } = this.options;
    const deliverable = addLimitedVariable(this, 'deliverable', 0, dischargeLimit);
    this.addConstraint('deliverable_stock', (step) => {
      const usable = this.stockBefore(step).times(this.retention).minus(dataAt(minStock, step));
      return deliverable.at(step).atMost(usable.times(dischargeEfficiency / this.stepLength));
    });
    return deliverable;
  }

  private addExclusion(): void {
    const { chargeLimit, dischargeLimit } = this.options;
    const charging = this.addVariable('is_charging', { domain: 'binary' });
    this.addConstraint('charge_only', (step) =>
      this.charge.at(step).atMost(charging.at(step).times(dataAt(chargeLimit, step))),
    );
    this.addConstraint('discharge_only', (step) => {
      const discharging = expressionOf(1).minus(charging.at(step));
      return this.discharge.at(step).atMost(discharging.times(dataAt(dischargeLimit, step)));
    });
  }
}
