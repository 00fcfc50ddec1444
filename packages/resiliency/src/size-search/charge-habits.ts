import type { PlantDesign } from '../component/plant-design.js';
import type { ById } from '../system/system-input.js';
import { follows, ruleOf, type ChargeRule } from './charge-rule.js';
import type { Charges } from './cut-pool.js';

/** What the designs so far have shown of the charges with which the stores meet an outage. */
export class ChargeHabits {
  /** Whether `charges` is right for every design so far. If not, it is a guess from the latest. */
  isExact = true;
  #rule: ChargeRule | undefined;
  /** The designs that the rule was fitted to. */
  readonly #lessons: PlantDesign[] = [];
  #shares: ById<Float64Array> = {};
  #fullest: ById<Float64Array> = {};

  /** For each store and step, the greatest share of its capacity that it held in any design that fits no rule. */
  get fullest(): Charges {
    return { shares: this.#fullest };
  }

  get charges(): Charges {
    return this.#rule ? { rule: this.#rule } : { shares: this.#shares };
  }

  /** Returns whether `charges` has changed. */
  learn(design: PlantDesign): boolean {
    const stores = Object.entries(design.system.storageCaps);
    if (stores.length === 0 || (this.#rule && follows(design, this.#rule))) return false;
    if (this.isExact) {
      const rule = ruleOf([...this.#lessons, design]);
      this.#lessons.push(design);
      // Below its floor in an outage, what a store can give is not linear in its charge.
      this.#rule = rule && rule.floor >= stores[0][1].socMinFrac - 1e-9 ? rule : undefined;
      this.isExact = this.#rule !== undefined;
      if (this.isExact) return true;
    }
    const seen = stores
      .filter(([, { capE }]) => capE > 0)
      .map(([id, { capE }]) => [id, design.socTrajectory[id].map((charge) => charge / capE)] as const);
    const most = seen.map(([id, shares]) => [
      id,
      shares.map((share, t) => Math.max(share, this.#fullest[id]?.[t] ?? 0)),
    ]);
    this.#fullest = { ...this.#fullest, ...Object.fromEntries(most) };
    this.#shares = { ...this.#shares, ...Object.fromEntries(seen) };
    return true;
  }
}
