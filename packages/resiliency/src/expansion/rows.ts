// The rows of an expansion that its assets do not give: sites, durations, cycles, hydro budgets and the clean target.
import { sumOf, type Constraint, type Expression, type Relation, type Variable } from '#control/modelling';
import type { BlockOfKind, PlantProgram } from '#control/program';
import { sum } from '#core';
import { mustRunOf, nameOf, type ExpansionModel, type Pool, type StoreSizes } from './assets.js';
import type { Zone } from './inputs/system.js';

export function blockOf<K extends keyof BlockOfKind>(
  program: PlantProgram,
  _: K,
  name: string,
): BlockOfKind[K] {
  return program.blocks.get(name) as BlockOfKind[K];
}

/** What a pool's sites offer in each hour. */
export function offerOf(program: PlantProgram, { sites }: Pool): (hour: number) => Expression {
  const sizes = sites.map(({ site, size }) => program.sizes.amount(`${nameOf.plant(site)}.size`, size));
  return (hour) => sumOf(sites.map(({ site, scale }, i) => sizes[i].times(scale * site.factors[hour])));
}

function addStoreRows(program: PlantProgram, { store, capacity, dischargeRate }: StoreSizes): void {
  const block = blockOf(program, 'store', nameOf.store(store));
  const [energy, power] = [capacity, dischargeRate].map((size) => program.sizes.amount(block.name, size));
  const { efficiency, minHours, maxHours, cyclesPerYear } = store;
  const deliverable = energy.times(efficiency);
  if (minHours === maxHours) block.addConstraint('duration', deliverable.equals(power.times(minHours)));
  else {
    block.addConstraint('least_duration', deliverable.atLeast(power.times(minHours)));
    block.addConstraint('most_duration', deliverable.atMost(power.times(maxHours)));
  }
  // The row is left out if even full power in every hour would not reach it.
  if (cyclesPerYear * minHours >= efficiency * block.steps) return;
  block.addConstraint(
    'cycles',
    block.sumOverSteps((hour) => block.discharge.at(hour)).atMost(energy.times(cyclesPerYear)),
  );
}

function addHydroBudget(program: PlantProgram, zone: Zone): void {
  if (zone.hydroBudget === undefined) return;
  const { hours } = zone.hydroBudget;
  const block = blockOf(program, 'converter', nameOf.hydro(zone));
  const budget = (index: number): Relation =>
    sumOf(Array.from({ length: hours }, (_, i) => block.output.at(index * hours + i))).equals(
      sum(zone.hydro.subarray(index * hours, (index + 1) * hours)),
    );
  block.addConstraint('budget', budget, { length: block.steps / hours });
}

/**
 * For a target g, thermal + imports <= (1 - g) (load + charge - discharge) over all hours and zones. By the
 * balance, the last bracket is thermal + imports + clean - exports, so the row reads
 *
 *     g (thermal + imports) <= (1 - g) (clean - exports)
 *
 * In this form no flow is in more than two rows once the sizes are fixed, so the network method applies.
 */
function addCleanTarget(program: PlantProgram, { system, pools }: ExpansionModel): void {
  const { model } = program;
  const target = system.scalars.GenMix_Target;
  // At 1 the assets already forbid thermal and imports. At 0 the row says only that what is exported is clean.
  if (target === 1 || (target === 0 && !system.exports)) return;
  const total = (flows: readonly Variable[]): Expression =>
    sumOf(flows.map((flow) => model.sumOverSteps((hour) => flow.at(hour))));
  const unclean = system.units.map((unit) => blockOf(program, 'converter', nameOf.plant(unit)).output);
  if (system.imports) unclean.push(blockOf(program, 'supply', 'imports').imports);
  const given = system.zones.map((zone) => sum(mustRunOf(zone)) + (zone.hydroBudget ? sum(zone.hydro) : 0));
  const clean = total(pools.map(({ name }) => blockOf(program, 'source', name).output)).plus(sum(given));
  const exported = total(system.exports ? [blockOf(program, 'supply', 'exports').exports] : []);
  model.addConstraint(
    'clean_target',
    total(unclean)
      .times(target)
      .atMost(clean.minus(exported).times(1 - target)),
  );
}

/** Returns the rows that hold each pool to what its sites offer. */
export function addRows(program: PlantProgram, model: ExpansionModel): Map<Pool, Constraint> {
  const offers = new Map<Pool, Constraint>();
  for (const pool of model.pools) {
    const [block, offer] = [blockOf(program, 'source', pool.name), offerOf(program, pool)];
    offers.set(
      pool,
      block.addConstraint('offer', (hour) => block.output.at(hour).atMost(offer(hour))),
    );
  }
  for (const sizes of model.stores) addStoreRows(program, sizes);
  for (const zone of model.system.zones) addHydroBudget(program, zone);
  addCleanTarget(program, model);
  return offers;
}
