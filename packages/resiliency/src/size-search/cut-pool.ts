import { startingCharge } from '../outage/outage-window.js';
import type { ById } from '../system/system-input.js';
import type { Affine } from './affine.js';
import type { Certificate } from './certificate.js';
import { ChargeBounds } from './charge-bounds.js';
import type { ChargeRule } from './charge-rule.js';
import type { OutageView } from './outage-view.js';

/** To serve a start, `surplus` + `perCharge` * (the charge above the rule's floor) must be at least 0. */
export interface Cut {
  readonly surplus: Affine;
  readonly perCharge: number;
  /** The same sum for a full store, which is linear in the sizes. */
  readonly whenFull: Affine;
}

/** What stores hold when an outage begins: what a rule gives, or shares of their capacity by step, or else all of it. */
export type Charges =
  | { readonly rule: ChargeRule; readonly shares?: never }
  | { readonly rule?: never; readonly shares?: ById<Float64Array> };

/** The certificates so far, as inequalities in the sizes. An outage is `start * scenarios + scenario`. */
export class CutPool {
  /** By outage. */
  readonly cuts: Cut[][];
  /** The outage of each certificate that has been taken in. */
  readonly outages: number[] = [];
  readonly bounds: ChargeBounds | undefined;

  constructor(
    private readonly view: OutageView,
    private readonly charges: Charges,
    readonly scenarios: number,
  ) {
    this.bounds = charges.rule && new ChargeBounds(charges.rule, view.stencil, view.settings);
    this.cuts = Array<Cut[]>((view.settings[0].surplus.length + 1) * scenarios).fill([]);
  }

  takeIn(certificates: readonly Certificate[]): void {
    const { rule, shares } = this.charges;
    for (const certificate of certificates.slice(this.outages.length)) {
      const { start, scenario, stores } = certificate;
      const surplus = this.view.surplus(
        certificate,
        (id) => rule?.floor ?? (shares?.[id] ? startingCharge(shares[id], start, 'previous_hour', 0) : 1),
      );
      const perCharge = rule ? stores[0].opening : 0;
      const whenFull =
        perCharge > 0 ? surplus.map((term, i) => term + perCharge * this.bounds!.room[i]) : surplus;
      const outage = start * this.scenarios + scenario;
      this.cuts[outage] = [...this.cuts[outage], { surplus, perCharge, whenFull }];
      this.outages.push(outage);
    }
  }
}
