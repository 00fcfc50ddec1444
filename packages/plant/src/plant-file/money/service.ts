// How well a plant serves its loads, and with what.
import { busDeficits, ELECTRICITY, valueAt, type FlowsOfKind, type LinearLoad } from '#converters/assets';
import { formatNumber, formatPercent, MATERIAL, maxOf, sum, type Check } from '#core';
import type { Figures } from '../assets/asset-year.js';
import type { PlantAsset } from '../assets/plant-asset.js';
import type { Life } from '../operation/simulate-life.js';

/** A figure of the first year, over the assets that pass a test. */
function firstYearTotal(
  { built, first }: Life,
  name: keyof Figures,
  counts: (asset: PlantAsset) => boolean,
): number {
  return sum(
    built.map(({ asset }, place) => (counts(asset) ? (first.settled[place].figures[name] ?? 0) : 0)),
  );
}

/** What all the grids charge in each month of the first year, in USD. Without a grid there are no bills. */
export function monthlyBills({ first }: Life): number[] | undefined {
  const bills = first.settled.flatMap(({ results: { monthly_bill: own } }) =>
    typeof own === 'object' ? [own] : [],
  );
  return bills.length > 0
    ? Array.from(bills[0], (_, month) => sum(bills.map((own) => own[month])))
    : undefined;
}

const isMaker = ({ kind }: PlantAsset): boolean => kind !== 'load' && kind !== 'store';

/** The share of the plant's hydrogen that it makes from its own electricity, and neither buys nor reforms. */
function electrolyticShare(life: Life): number {
  const supplies = (asset: PlantAsset): boolean => asset.commodity.name === 'hydrogen' && isMaker(asset);
  const isElectric = ({ feeds }: PlantAsset): boolean =>
    feeds.includes(ELECTRICITY) && !feeds.includes('natural_gas');
  const all = firstYearTotal(life, 'output', supplies);
  return all > 0 ? firstYearTotal(life, 'output', (asset) => supplies(asset) && isElectric(asset)) / all : 0;
}

/** The sources' share of the electricity that is made or bought. What went through the plant's own hydrogen was counted once already. */
export function renewableShare(life: Life): number {
  const madeBy = (counts: (asset: PlantAsset) => boolean): number =>
    firstYearTotal(
      life,
      'output',
      (asset) => asset.commodity.name === ELECTRICITY && isMaker(asset) && counts(asset),
    );
  const all =
    madeBy(() => true) - electrolyticShare(life) * madeBy(({ feeds }) => feeds.includes('hydrogen'));
  return all > 0 ? madeBy(({ kind }) => kind === 'source') / all : 0;
}

/** The share of what the sources of electricity could deliver that is not used. */
export function curtailment(life: Life): number {
  const isSource = ({ kind, commodity }: PlantAsset): boolean =>
    kind === 'source' && commodity.name === ELECTRICITY;
  const potential = firstYearTotal(life, 'potential', isSource);
  return potential > 0 ? 1 - firstYearTotal(life, 'output', isSource) / potential : 0;
}

/** In kg/year. */
export function emissions(life: Life): number {
  return firstYearTotal(life, 'co2', () => true);
}

/** For each load that asks for anything: the share that it goes without in each year, and the share that it may. */
export function shortfallsOf(life: Life): { load: LinearLoad; shares: number[]; allowed: number }[] {
  return life.first.plant.assets.flatMap((load, place) => {
    const demand = life.first.settled[place].figures.potential;
    if (load.kind !== 'load' || !demand) return [];
    const shares = life.figure(place, 'output').map((served) => Math.max(0, 1 - served / demand));
    return { load, shares, allowed: load.maxUnmet ?? 0 };
  });
}

/** The shares by which the loads go without more than they may in their worst years, added up. */
export function shortfallOf(life: Life): number {
  return sum(shortfallsOf(life).map(({ shares, allowed }) => Math.max(0, maxOf(shares) - allowed)));
}

/**
 * The loads that go without more than they may, in any year.
 * @param laterOnly Leaves out those that do in the first year, which the books find.
 */
export function unmetChecks(life: Life, laterOnly: boolean = false): Check[] {
  return shortfallsOf(life).flatMap(({ load, shares, allowed }) => {
    const worst = maxOf(shares);
    const limit = Math.max(MATERIAL, allowed * 1.02);
    if (worst <= limit || (laterOnly && shares[0] > limit)) return [];
    const message = `as it ages, '${load.name}' goes without ${formatPercent(worst)} of its ${load.bus} in year ${shares.indexOf(worst) + 1}, where max_unmet allows ${formatPercent(allowed)}. The costs are for what is served. Make the plant larger, or raise max_unmet.`;
    return [{ id: 'unmet-demand', message, technologies: [load.name] }];
  });
}

/** Rules run a converter only as far as its feeds allow. */
function mustRunChecks({ first: { plant, flows } }: Life): Check[] {
  return plant.assets.flatMap((asset) => {
    if (asset.kind !== 'converter' || !asset.mustRun) return [];
    const { output } = flows.assets.get(asset.name) as FlowsOfKind['converter'];
    const least = (step: number): number =>
      (1 - MATERIAL) * valueAt(asset.mustRun, step) * Number(asset.size);
    const hours = output.filter((flow, step) => flow < least(step)).length * plant.stepHours;
    const message = `'${asset.name}' is below its must_run for ${formatNumber(hours)} h of the first year, for lack of its feed. Add a store or a grid, or lower must_run.`;
    return hours > 0 ? { id: 'key-ignored', message, technologies: [asset.name] } : [];
  });
}

/** The limits that a dispatch without foresight has not kept. */
export function limitChecks(life: Life): Check[] {
  const { plant, flows, settled } = life.first;
  const overTheYear = plant.assets.flatMap((asset, place): Check[] => {
    const onLoads = (name: keyof Figures): number =>
      firstYearTotal(life, name, ({ kind, commodity }) => kind === 'load' && commodity.name === asset.bus);
    const technologies = [asset.name];
    if (asset.kind === 'converter' && asset.maxShare !== undefined) {
      const share = settled[place].figures.output / onLoads('potential');
      const message = `'${asset.name}' makes ${formatPercent(share)} of the load, above its max_share of ${formatPercent(asset.maxShare)}. Only least-cost dispatch keeps that limit.`;
      return share > asset.maxShare + MATERIAL ? [{ id: 'key-ignored', message, technologies }] : [];
    }
    if (asset.kind !== 'store') return [];
    const { soc, initialSoc } = flows.assets.get(asset.name) as FlowsOfKind['store'];
    const drawn =
      ((initialSoc - soc[soc.length - 1]) * Number(asset.capacity)) /
      (onLoads('output') || settled[place].figures.output);
    const message = `'${asset.name}' ends the year lower than it began, by ${formatPercent(drawn)} of what is delivered. Least-cost dispatch restores it.`;
    return drawn > MATERIAL ? [{ id: 'stock-not-restored', message, technologies }] : [];
  });
  return [...overTheYear, ...mustRunChecks(life)];
}

/** The buses that do not balance in some step of the first year's dispatch. */
export function balanceChecks({ first }: Life): Check[] {
  const deficits = busDeficits(first.plant, first.flows).filter(({ share }) => share > MATERIAL);
  return deficits.map(({ bus, share, step, takers }) => ({
    id: 'used-twice',
    message: `the dispatch takes ${formatPercent(share)} more ${bus} than there is, first in step ${step}. Try another dispatch, and report this as a fault.`,
    technologies: takers,
  }));
}
