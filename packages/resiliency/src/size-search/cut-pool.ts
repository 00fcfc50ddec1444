import { startingCharge } from '../outage/outage-window.js';
import type { ById } from '../system/system-input.js';
import type { Affine } from './affine.js';
import type { Certificate } from './certificate.js';
import { ChargeBounds } from './charge-bounds.js';
import type { ChargeRule } from './charge-rule.js';
import type { OutageView } from './outage-view.js';

/** What stores hold when an outage begins: what a rule gives, or shares of their capacity by step, or else all of it. */
export type Charges =
  | { readonly rule: ChargeRule; readonly shares?: never }
  | { readonly rule?: never; readonly shares?: ById<Float64Array> };

/** Ends the list of an outage's cuts. */
export const NO_CUT = -1;

/**
 * The certificates so far, as inequalities in the sizes. An outage is `start * scenarios + scenario`. To serve it, each
 * of its cuts asks that `surplus` + `perCharge` * (the charge above the rule's floor) is at least 0.
 *
 * A frontier holds some ten thousand cuts for each family, so they lie in one array and are no objects.
 */
export class CutPool {
  /** For each cut in turn: the slopes and the constant of its surplus, and then its `perCharge`. */
  terms = new Float64Array(0);
  readonly width: number;
  /** By outage: its latest cut. */
  readonly latest: Int32Array;
  /** By cut: the one before it of the same outage. */
  readonly earlier: number[] = [];
  /** By cut, which is by certificate that has been taken in. */
  readonly outages: number[] = [];
  readonly bounds: ChargeBounds | undefined;

  constructor(
    private readonly view: OutageView,
    private readonly charges: Charges,
    readonly scenarios: number,
  ) {
    this.bounds = charges.rule && new ChargeBounds(charges.rule, view.stencil, view.settings);
    this.width = view.stencil.base.length + 2;
    this.latest = new Int32Array((view.settings[0].surplus.length + 1) * scenarios).fill(NO_CUT);
  }

  takeIn(certificates: readonly Certificate[]): void {
    const [{ rule, shares }, { width, outages }] = [this.charges, this];
    if (certificates.length * width > this.terms.length) {
      const { terms } = this;
      this.terms = new Float64Array(Math.ceil(1.5 * certificates.length) * width);
      this.terms.set(terms);
    }
    for (let cut = outages.length; cut < certificates.length; cut++) {
      const { start, scenario, stores } = certificates[cut];
      const surplus = this.view.surplus(
        certificates[cut],
        (id) => rule?.floor ?? (shares?.[id] ? startingCharge(shares[id], start, 'previous_hour', 0) : 1),
      );
      this.terms.set([...surplus, rule ? stores[0].opening : 0], cut * width);
      const outage = start * this.scenarios + scenario;
      this.earlier.push(this.latest[outage]);
      this.latest[outage] = cut;
      outages.push(outage);
    }
  }

  /**
   * Writes a cut's surplus, for a store that holds nothing above its floor.
   * @param isFull Makes it that for a full store, which is linear in the sizes too.
   */
  read(cut: number, isFull: boolean, surplus: Affine): Affine {
    const { terms, width, bounds } = this;
    const perCharge = terms[(cut + 1) * width - 1];
    for (let i = 0; i < width - 1; i++)
      surplus[i] = terms[cut * width + i] + (isFull && bounds ? perCharge * bounds.room[i] : 0);
    return surplus;
  }
}
