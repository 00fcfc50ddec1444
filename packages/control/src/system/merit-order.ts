import { habit } from '#converters';
import { Stepper, type Dispatchable } from '#converters/storage/generic';
import { type ArrayOutput, type OwnCheck } from '#core';
import { Stage, type Reading } from './stage.js';

export type Strategy = 'demand_following' | 'least_cost' | 'most_profit';

/** A generator, a process or a grid that gives what it is asked for, as far as it can. */
export interface RankedPlant {
  readonly setPoint: ArrayOutput;
  /** Its size, or what its bought feeds allow if that is less. */
  readonly capacity: Reading;
  readonly cost: Reading;
  /** What it gave when it was last asked. With this, what it falls short by goes to the next plant. */
  readonly given?: Reading;
}

/** Shares out among plants what a bus still needs after its sources and stores. */
export class MeritOrder extends Stage {
  readonly plants: RankedPlant[] = [];
  need: Reading = () => 0;
  /** For `most_profit`: a plant runs only while its cost is below this. */
  sellPrice: Reading = () => Infinity;
  /** The steps in which a dearer plant ran while a cheaper one had room. */
  #misranked = 0;

  /** @param ranksEachStep Whether plants are ranked by each step's cost, and not once by their mean cost. */
  constructor(
    steps: number,
    private readonly strategy: Strategy,
    private readonly ranksEachStep: boolean,
  ) {
    super(steps);
  }

  protected run(): void {
    let t = 0;
    const units = this.plants.map((plant) => {
      let total = 0;
      for (let step = 0; step < this.steps; step++) total += plant.cost(step);
      plant.setPoint.value.fill(0);
      const raise: Dispatchable['raise'] = (wanted) => {
        const asked = (plant.setPoint.value[t] = this.#share(plant, wanted, t));
        return plant.given && asked > 0 ? Math.max(0, plant.given(t)) : asked;
      };
      return { plant, total, raise };
    });
    const isRanked = this.strategy !== 'demand_following';
    if (isRanked) units.sort((a, b) => a.total - b.total);
    const stepper = new Stepper({ stores: [], last: units });
    this.#misranked = 0;
    for (; t < this.steps; t++) {
      if (isRanked && this.ranksEachStep)
        units.sort(
          (a, b) =>
            a.plant.cost(t) - b.plant.cost(t) || this.plants.indexOf(a.plant) - this.plants.indexOf(b.plant),
        );
      stepper.step(this.need(t));
      if (isRanked && this.plants.length > 1 && this.#isMisranked(t)) this.#misranked++;
    }
  }

  override findChecks(): OwnCheck[] {
    if (this.#misranked === 0) return [];
    return [
      habit(
        `it ranks plants by their mean cost, so in ${this.#misranked} steps a dearer one runs while a cheaper one has room`,
      ),
    ];
  }

  /** What to ask of a plant when `wanted` is left for it and those after it. */
  #share(plant: RankedPlant, wanted: number, t: number): number {
    if (this.strategy === 'most_profit' && plant.cost(t) >= this.sellPrice(t)) return 0;
    if (this.strategy !== 'demand_following') return Math.min(wanted, plant.capacity(t));
    let capacity = 0;
    for (let i = this.plants.indexOf(plant); i < this.plants.length; i++)
      capacity += this.plants[i].capacity(t);
    return capacity > 0 && capacity < Infinity ? (wanted * plant.capacity(t)) / capacity : wanted;
  }

  #isMisranked(t: number): boolean {
    let dearest = -Infinity;
    // A change of units leaves a rounding error for the next plant.
    const noise = 1e-9 * Math.abs(this.need(t));
    for (const { setPoint, cost } of this.plants)
      if (setPoint.value[t] > noise) dearest = Math.max(dearest, cost(t));
    return this.plants.some(
      ({ setPoint, cost, capacity }) => cost(t) < dearest && setPoint.value[t] < capacity(t) * (1 - 1e-9),
    );
  }
}
