// The two rules of an expansion that are not linear:
//
// - In each hour a store either charges or discharges.
// - The system imports only if its net load is above zero, and exports only if it is not.
//
// Each rule has a switch for an hour. At 1 it allows charging or importing, and at 0 discharging or
// exporting.
import type { Data, Expression, Variable } from '#control/modelling';
import { expressionOf, sumOf } from '#control/modelling';
import type { PlantProgram } from '#control/program';
import { maxOf, sum } from '#core';
import { mustRunOf, nameOf, type ExpansionModel, type StoreSizes } from './assets.js';
import type { ExpansionDesign, Reading } from './design.js';
import { blockOf, offerOf } from './rows.js';

/** For each store by its asset's name, and for `TRADE`: the hours that have a switch, and its setting. */
export type Switches = ReadonlyMap<string, ReadonlyMap<number, 0 | 1>>;

const TRADE = 'trade';
/** A flow below this share of the peak load is rounding. */
const NEGLIGIBLE = 1e-7;

export function switchCount(switches: Switches): number {
  return sum([...switches.values()].map(({ size }) => size));
}

export function isOnlyTrade(switches: Switches): boolean {
  return [...switches.keys()].every((name) => name === TRADE);
}

/** Those of both. The first's settings stand. */
export function merged(first: Switches, second: Switches): Switches {
  const names = new Set([...first.keys(), ...second.keys()]);
  return new Map(
    [...names].map((name) => [name, new Map([...(second.get(name) ?? []), ...(first.get(name) ?? [])])]),
  );
}

function missesTarget({ system }: ExpansionModel, { zones }: ExpansionDesign): boolean {
  const unclean = sum(zones.map(({ thermal, imports }) => sum(thermal) + sum(imports)));
  const demand = sum(zones.map(({ load, netCharge }) => sum(load) + sum(netCharge)));
  return unclean > (1 - system.scalars.GenMix_Target + NEGLIGIBLE) * demand;
}

/**
 * The switches of the hours in which a plan breaks a rule, each set the way that the plan leans.
 * @param everyHour Gives a rule that is broken anywhere a switch in every hour.
 */
export function brokenRules(model: ExpansionModel, reading: Reading, everyHour: boolean = false): Switches {
  const { design } = reading;
  const { imports, exports, hours } = model.system;
  const least = NEGLIGIBLE * Math.max(1, ...design.zones.map(({ load }) => maxOf(load)));
  const switches = new Map<string, Map<number, 0 | 1>>();
  const check = (
    name: string,
    isBroken: (hour: number) => boolean,
    takesIn: (hour: number) => boolean,
  ): void => {
    const all = Array.from({ length: hours }, (_, hour) => hour);
    const broken = all.filter(isBroken);
    if (broken.length > 0)
      switches.set(name, new Map((everyHour ? all : broken).map((hour) => [hour, takesIn(hour) ? 1 : 0])));
  };
  // Energy that a store wastes by running both ways can usually be curtailed instead, so only the rest breaks
  // the rule. But waste counts as demand in the clean target. If the design misses that without it, all of it
  // counts.
  const wasted = missesTarget(model, design) ? reading.burned : reading.stranded;
  for (const store of design.stores) {
    const waste = wasted.get(store.zone);
    if (waste)
      check(
        nameOf.store(store),
        (hour) => waste[hour] > least,
        (hour) => store.discharge[hour] <= least,
      );
  }
  const [{ imports: bought, exports: sold, netLoad }] = design.zones;
  check(
    TRADE,
    (hour) => {
      const buys = imports?.followsNetLoad === true && bought[hour] > least;
      const sells = exports?.followsNetLoad === true && sold[hour] > least;
      return (buys && sells) || (buys && netLoad[hour] < -least) || (sells && netLoad[hour] > least);
    },
    (hour) => (Math.abs(netLoad[hour]) > least ? netLoad[hour] > 0 : bought[hour] > sold[hour]),
  );
  return switches;
}

/** Adds a row in each hour that has a switch: a quantity is at most a limit if the switch is as said, and else at most 0. */
type AddGate = (
  name: string,
  setting: 0 | 1,
  quantity: (hour: number) => Expression,
  limit: (hour: number) => number,
) => void;

function gateStore(program: PlantProgram, { store }: StoreSizes, gate: AddGate): void {
  const { charge, discharge } = blockOf(program, 'store', nameOf.store(store));
  gate(
    'charge',
    1,
    (hour) => charge.at(hour),
    () => store.maxMW,
  );
  gate(
    'discharge',
    0,
    (hour) => discharge.at(hour),
    () => store.maxMW,
  );
}

/**
 * Adds valid inequalities for the hours with a switch: a store charges no more than its room at the hour's
 * start, and discharges no more than it then holds. Every plan within the rule obeys them. They tighten the
 * LP's bound while a switch is fractional.
 */
function tightenStore(program: PlantProgram, sizes: StoreSizes, hours: ReadonlyMap<number, unknown>): void {
  const { efficiency, coupled } = sizes.store;
  const block = blockOf(program, 'store', nameOf.store(sizes.store));
  const [energy, power] = [sizes.capacity, sizes.chargeRate].map((size) =>
    program.sizes.amount(block.name, size),
  );
  const add = (name: string, quantity: (hour: number) => Expression, limit: Expression | number): void =>
    void block.addConstraint(name, (hour) => (hours.has(hour) ? quantity(hour).atMost(limit) : undefined));
  add('room', (hour) => block.charge.at(hour).times(efficiency).plus(block.stockBefore(hour)), energy);
  add(
    'held',
    (hour) =>
      block.discharge
        .at(hour)
        .times(1 / efficiency)
        .minus(block.stockBefore(hour)),
    0,
  );
  if (coupled) add('one_power', (hour) => block.charge.at(hour).plus(block.discharge.at(hour)), power);
}

function gateTrade(program: PlantProgram, { system, pools }: ExpansionModel, gate: AddGate): void {
  const {
    imports,
    exports,
    sites,
    zones: [zone],
  } = system;
  const { load, hydroBudget } = zone;
  const mustRun = mustRunOf(zone);
  const offers = pools.map((pool) => offerOf(program, pool));
  const hydro = hydroBudget && blockOf(program, 'converter', nameOf.hydro(zone)).output;
  const netLoad = (hour: number): Expression =>
    expressionOf(load[hour] - mustRun[hour]).minus(
      sumOf([hydro?.at(hour) ?? 0, ...offers.map((offer) => offer(hour))]),
    );
  const netLoadAt = (hour: number, size: 'minMW' | 'maxMW', water: 'least' | 'most'): number =>
    load[hour] -
    mustRun[hour] -
    (hydroBudget?.[water][hour] ?? 0) -
    sum(sites.map((site) => site[size] * site.factors[hour]));
  gate('deficit', 1, netLoad, (hour) => Math.max(0, netLoadAt(hour, 'minMW', 'least')));
  gate(
    'surplus',
    0,
    (hour) => netLoad(hour).times(-1),
    (hour) => Math.max(0, -netLoadAt(hour, 'maxMW', 'most')),
  );
  if (imports?.followsNetLoad)
    gate(
      'imports',
      1,
      (hour) => blockOf(program, 'supply', 'imports').imports.at(hour),
      (hour) => Math.min(imports.limit[hour], load[hour]),
    );
  if (exports?.followsNetLoad)
    gate(
      'exports',
      0,
      (hour) => blockOf(program, 'supply', 'exports').exports.at(hour),
      (hour) => exports.limit[hour],
    );
}

/**
 * Adds the switches' rows, and returns their variables by name.
 * @param areFree Makes them binaries. Otherwise they are fixed at their settings, and the program stays an LP.
 */
export function addSwitches(
  program: PlantProgram,
  model: ExpansionModel,
  switches: Switches,
  areFree: boolean,
): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const [name, hours] of switches) {
    const upper: Data = (hour) => Number(hours.has(hour));
    const variable = areFree
      ? program.model.addVariable(`switch of ${name}`, { domain: 'binary', upper })
      : undefined;
    if (variable) variables.set(name, variable);
    const gate: AddGate = (flow, setting, quantity, limit) =>
      void program.model.addConstraint(`${flow} gate of ${name}`, (hour) => {
        if (!hours.has(hour)) return undefined;
        if (variable === undefined) return hours.get(hour) === setting ? undefined : quantity(hour).atMost(0);
        const isOpen = setting === 1 ? variable.at(hour) : expressionOf(1).minus(variable.at(hour));
        return quantity(hour).atMost(isOpen.times(limit(hour)));
      });
    const store = model.stores.find((sizes) => nameOf.store(sizes.store) === name);
    if (store === undefined) gateTrade(program, model, gate);
    else gateStore(program, store, gate);
    if (store && areFree) tightenStore(program, store, hours);
  }
  return variables;
}
