import type { Fleet } from '../operator/fleet.js';
import type { SystemAsset } from '../system/sources.js';
import { hashOf, RandomStream } from './random-stream.js';
import { drawDowntime, type Reliability } from './reliability.js';

export interface FailingAsset extends SystemAsset {
  readonly reliability: Required<Reliability>;
}

interface Part {
  readonly reliability: Required<Reliability>;
  readonly key: number;
  readonly shares: Float64Array;
  /** The shares that the outage itself leaves. */
  readonly planned: Float64Array;
}

/** Lays random failures over the shares of a fleet's assets. */
export class FailingFleet {
  private readonly parts: readonly Part[];
  private readonly random = new RandomStream();
  private readonly down: Float64Array;

  constructor(
    { supplies, burners, stores, steps }: Fleet,
    assets: readonly FailingAsset[],
    private readonly seed: number,
    private readonly stepHours: number,
  ) {
    this.down = new Float64Array(steps);
    this.parts = assets.flatMap(({ component, id, reliability }) =>
      [...supplies, ...burners, ...stores]
        .filter((member) => member.component === component && member.id === id)
        .map(({ shares }) => ({
          reliability,
          key: hashOf(`${component}.${id}`),
          shares,
          planned: shares.slice(),
        })),
    );
  }

  /** Sets the shares to those of one sample. Returns whether anything fails in it. */
  draw(start: number, sample: number): boolean {
    const { down, random } = this;
    let anyFails = false;
    for (const { reliability, key, shares, planned } of this.parts) {
      const { units } = reliability;
      let fails = false;
      for (let unit = 0; unit < units; unit++) {
        random.restart(this.seed, start, sample, key + unit);
        fails = drawDowntime(reliability, random, this.stepHours, down) || fails;
      }
      shares.set(planned);
      if (!fails) continue;
      for (let step = 0; step < down.length; step++) shares[step] *= 1 - down[step] / units;
      down.fill(0);
      anyFails = true;
    }
    return anyFails;
  }
}
