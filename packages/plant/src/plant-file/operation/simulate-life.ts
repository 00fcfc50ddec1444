import { sum } from '#core';
import {
  lifeCycleCost,
  type AssetAccount,
  type LifeCycleCost,
  type LifeCycleTerms,
} from '#finance/life-cycle';
import { sampleYears } from '../../years/sample-years.js';
import type { AssetState, Figures } from '../assets/asset-year.js';
import type { PlantAsset } from '../assets/plant-asset.js';
import { ageingOf } from './ageing.js';
import type { Dispatcher } from './dispatcher.js';
import { simulateYear, type SimulatedYear } from './simulate-year.js';

/** The likely error that interpolating years may add, as a share of the yearly cost or of a load. */
const TOLERANCE = 0.002;

/** An asset with the sizes that it is built at. */
export interface Built {
  readonly asset: PlantAsset;
  readonly sizes: Readonly<Record<string, number>>;
  /** What an earlier simulation learned of it, which saves rounds. */
  readonly learned?: unknown;
}

/** A plant over its whole life. Lists follow the order of its assets. */
export interface Life {
  readonly built: readonly Built[];
  readonly first: SimulatedYear;
  /** The years that were simulated, from 1. */
  readonly simulated: readonly number[];
  /** One of an asset's figures in every year. */
  figure(place: number, name: keyof Figures): number[];
  /** Its cost at the present values of its assets' inputs. */
  readonly cost: LifeCycleCost;
}

export function accountOf(
  { asset, sizes }: Built,
  first: SimulatedYear['settled'][number],
  figure: (name: keyof Figures) => number[],
): AssetAccount {
  const { name, costs } = asset;
  if (!costs) return { name, capex: 0, expenses: { bill: figure('bill') } };
  const [input, spilled] = [figure('input'), figure('spilled')];
  const amounts = figure('output').map((output, year) => ({ output, input: input[year] }));
  return {
    name,
    capex: costs.capex(sizes),
    isSunk: asset.isExisting,
    capexCredit: costs.capexCredit,
    renewals: ageingOf(asset.wear(first), figure('runHours')).renewals,
    expenses: {
      opex: amounts.map(() => costs.opex(sizes)),
      variable_cost: amounts.map((year) => costs.variable(year)),
      fuel: figure('fuelCost'),
    },
    credits: amounts.map((metered, year) =>
      costs.credit({ ...metered, output: metered.output - spilled[year] }, costs.creditsIn(year)),
    ),
  };
}

function costOf(
  built: readonly Built[],
  first: SimulatedYear,
  terms: LifeCycleTerms,
  figure: Life['figure'],
): LifeCycleCost {
  return lifeCycleCost(
    built.map((one, i) => accountOf(one, first.settled[i], (name) => figure(i, name))),
    terms,
  );
}

/**
 * Simulates the first year, and as many others as ageing and the end of credits need. The rest are interpolated.
 */
export function simulateLife(built: readonly Built[], dispatcher: Dispatcher, terms: LifeCycleTerms): Life {
  const assets = built.map(({ asset }) => asset);
  const years = Array.from({ length: terms.life }, (_, year) => year);
  const stateOf = (
    { asset, sizes }: Built,
    year: number,
    health: number,
    learned: unknown,
  ): AssetState<number> => {
    // Credits are not taxed, so each is worth more than a dollar of cost.
    const credits = asset.costs?.creditsIn(year).map((share) => share / (1 - (terms.taxRate ?? 0))) ?? [];
    return { sizes, health, credits, learned };
  };
  const first = simulateYear(
    assets,
    built.map((one) => stateOf(one, 0, 1, one.learned)),
    dispatcher,
  );
  const likeFirst: Life['figure'] = (place, name) => years.map(() => first.settled[place].figures[name] ?? 0);
  const healths = assets.map(
    (asset, i) => ageingOf(asset.wear(first.settled[i]), likeFirst(i, 'runHours')).health,
  );
  const statesIn = (year: number): AssetState<number>[] =>
    built.map((one, i) => stateOf(one, year, healths[i][year], first.settled[i].learned));
  const isBuilt = ({ sizes }: AssetState<number>): boolean => Object.values(sizes).every((size) => size > 0);

  const costIn = ({ settled }: SimulatedYear): number[] =>
    settled.map(
      ({ figures }, i) =>
        (figures.bill ?? 0) + (figures.fuelCost ?? 0) + (assets[i].costs?.variable(figures) ?? 0),
    );
  const creditIn = ({ settled }: SimulatedYear): number =>
    sum(settled.map(({ figures }, i) => assets[i].costs?.credit(figures, assets[i].costs.creditsIn(0)) ?? 0));
  // Sales can cancel costs, so the error is held to a part of the turnover where that is the larger.
  const scale = Math.max(
    Math.abs(costOf(built, first, terms, likeFirst).annualCost),
    0.1 * sum(costIn(first).map(Math.abs)),
    1,
  );
  const loads = [...assets.keys()].filter((place) => assets[place].kind === 'load');
  const sampled = sampleYears({
    conditions: years.map((year) =>
      statesIn(year)
        .filter(isBuilt)
        .flatMap(({ health, credits }) => [health, ...credits]),
    ),
    simulate: (year) => (year === 0 ? first : simulateYear(assets, statesIn(year), dispatcher)),
    measure: (year) =>
      [
        sum(costIn(year)) / scale,
        creditIn(year) / scale,
        ...loads.map(
          (place) => year.settled[place].figures.output / (first.settled[place].figures.output || 1),
        ),
      ].map((share) => share / TOLERANCE),
  });
  const figure: Life['figure'] = (place, name) =>
    sampled
      .interpolate(({ settled }) => settled[place].figures[name] ?? 0)
      .map((value) => (name === 'bill' ? value : Math.max(0, value)));
  const simulated = [...sampled.simulated.keys()].map((year) => year + 1).toSorted((a, b) => a - b);
  return { built, first, simulated, figure, cost: costOf(built, first, terms, figure) };
}
