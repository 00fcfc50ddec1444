// The LP's time grows with the square of its sites, but most sites are plainly built in full or not at all. So like
// sites are bundled: a bundle is one size, and builds the same share of each of its sites. The LP's prices then show
// which sites would gain by leaving their bundle. If none would, the design is the cheapest of all.
import { addInto, dot, sum } from '#core';
import type { BuiltSite } from './design.js';
import type { CandidateSite } from './inputs/system.js';

/** Sites of one zone and technology. */
export type Bundle = readonly CandidateSite[];

/** For each site: what a MW earns at the LP's prices, less its cost. */
export type Profits = ReadonlyMap<CandidateSite, number>;

/** Each bundle holds this many times the sites of the one before it. */
const WIDENING = 3;
/** In each round, so many of a pool's unbuilt sites get a size of their own. */
const ALONE = 4;
/**
 * An unbuilt site keeps a size of its own while it loses less than this share of its cost. It holds the prices down
 * in the hours of its output, and without it they swing from round to round.
 */
const KEPT_WITHIN = 0.15;
/** A rough solve leaves a bundle within this share of empty or full, where an exact one would leave it at that. */
const TRACE = 1e-3;
/** A site whose profit or loss is within this share of its cost may change sides as the prices settle. */
const NEAR = 0.01;
/** At most so many such sites leave their bundles in one round. */
const MOST_FREED = 8;

const costOf = ({ capitalCost, fom }: CandidateSite): number => capitalCost + fom;
const poolOf = ({ zone, technology }: CandidateSite): string => `${technology} ${zone}`;
const gainOf = (site: CandidateSite, profits: Profits): number => profits.get(site)! * site.maxMW;

/** A bundle as one site, with the mean cost and output of its sites' MW. */
export function siteOf(bundle: Bundle): CandidateSite {
  const [first] = bundle;
  if (bundle.length === 1) return first;
  const maxMW = sum(bundle.map((site) => site.maxMW));
  const meanOf = (key: 'capitalCost' | 'fom'): number =>
    sum(bundle.map((site) => site[key] * site.maxMW)) / maxMW;
  const factors = new Float64Array(first.factors.length);
  for (const site of bundle) addInto(factors, site.factors, site.maxMW / maxMW);
  return { ...first, maxMW, capitalCost: meanOf('capitalCost'), fom: meanOf('fom'), factors };
}

/** The size of each site, from those of the bundles. Each bundle has the name of its first site. */
export function sizesOf(bundles: readonly Bundle[], built: readonly BuiltSite[]): Map<CandidateSite, number> {
  const byName = new Map(built.map((site) => [`${poolOf(site)} ${site.id}`, site]));
  const entries = bundles.flatMap((bundle) => {
    const { sizeMW, maxMW } = byName.get(`${poolOf(bundle[0])} ${bundle[0].id}`)!;
    return bundle.map(
      (site) => [site, bundle.length === 1 ? sizeMW : site.maxMW * (sizeMW / maxMW)] as const,
    );
  });
  return new Map(entries);
}

/** The first few by themselves, and then runs of 3, 9 and so on. */
function widening(sites: Bundle, alone: number): Bundle[] {
  const runs: Bundle[] = sites.slice(0, alone).map((site) => [site]);
  for (let [from, length] = [alone, WIDENING]; from < sites.length; from += length, length *= WIDENING)
    runs.push(sites.slice(from, from + length));
  return runs;
}

/** Bundles each pool's sites from the likeliest to move. A site with a least size stays by itself. */
function byPool(
  sites: readonly CandidateSite[],
  merit: (site: CandidateSite) => number,
  alone: number,
): Bundle[] {
  const free = sites.filter(({ minMW, maxMW }) => minMW === 0 && maxMW > 0);
  const merits = new Map(free.map((site) => [site, merit(site) / Math.max(costOf(site), 1e-9)]));
  const ranked = free.sort((a, b) => merits.get(b)! - merits.get(a)!);
  return [
    ...[...new Set(ranked.map(poolOf))].flatMap((pool) =>
      widening(
        ranked.filter((site) => poolOf(site) === pool),
        alone,
      ),
    ),
    ...sites.filter((site) => !merits.has(site)).map((site) => [site]),
  ];
}

/** Before there are prices, sites are ranked by their cost for each MWh. */
export function firstBundles(sites: readonly CandidateSite[]): Bundle[] {
  return byPool(sites, ({ factors }) => sum(factors), 1);
}

/**
 * New bundles in which the last design can still be built, so that the next is no worse. The unbuilt sites are
 * ranked from the most profitable, and the full ones from the least.
 */
export function rebundled(
  bundles: readonly Bundle[],
  sizes: ReadonlyMap<CandidateSite, number>,
  profits: Profits,
): Bundle[] {
  const shareOf = ([site]: Bundle): number => sizes.get(site)! / (site.maxMW || 1);
  const [unbuilt, full] = [
    bundles.filter((one) => shareOf(one) < TRACE),
    bundles.filter((one) => shareOf(one) > 1 - TRACE),
  ];
  const isKept = ([site, other]: Bundle): boolean =>
    !other && Math.abs(profits.get(site)!) < KEPT_WITHIN * costOf(site);
  const partial = bundles.filter((one) => !unbuilt.includes(one) && !full.includes(one));
  return [
    ...byPool(unbuilt.filter((one) => !isKept(one)).flat(), (site) => profits.get(site)!, ALONE),
    ...byPool(full.flat(), (site) => -profits.get(site)!, 2),
    ...unbuilt.filter(isKept),
    ...partial.flatMap((bundle) => byPool(bundle, (site) => profits.get(site)!, 2)),
  ];
}

/** @param worthOf What one more MWh on offer would save in each hour, in a site's pool. */
export function profitsAt(
  sites: readonly CandidateSite[],
  worthOf: (site: CandidateSite) => Float64Array,
): Profits {
  return new Map(sites.map((site) => [site, dot(site.factors, worthOf(site)) - costOf(site)]));
}

/**
 * What a bundle's sites would earn if each were built or not by itself, beyond what the bundle can. By weak duality
 * the bundled LP's bound, less this for every bundle, is a bound for the sites by themselves.
 */
export function regretOf(bundle: Bundle, profits: Profits): number {
  const gains = bundle.map((site) => gainOf(site, profits));
  return sum(gains.map((gain) => Math.max(0, gain))) - Math.max(0, sum(gains));
}

/** Parts the sites that profit from those that do not, and frees those that are nearest to changing sides. */
export function split(bundles: readonly Bundle[], profits: Profits): Bundle[] {
  const distance = (site: CandidateSite): number =>
    Math.abs(profits.get(site)!) / Math.max(costOf(site), 1e-9);
  const freed = bundles
    .flatMap((bundle) => (bundle.length > 1 ? bundle.filter((site) => distance(site) < NEAR) : []))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MOST_FREED);
  const parts = bundles.flatMap((bundle) =>
    [true, false].map((side) =>
      bundle.filter((site) => !freed.includes(site) && profits.get(site)! > 0 === side),
    ),
  );
  return [...freed.map((site) => [site]), ...parts.filter(({ length }) => length > 0)];
}
