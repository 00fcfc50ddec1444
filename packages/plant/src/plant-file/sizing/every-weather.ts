// Sizes that serve several weather years, each as likely as the others, at the least mean cost.
import { sideBySide } from '#control/sizing';
import { formatNumber, mean } from '#core';
import type { Dispatcher } from '../operation/dispatcher.js';
import { simulateLife, type Built, type Life } from '../operation/simulate-life.js';
import type { SizedLife, SizingRequest } from '../operation/sizer.js';
import { serves } from './lessons.js';
import { linearView, type LinearView, type ViewOptions } from './linear-view.js';

const rebuilt = (built: readonly Built[], { assets }: SizingRequest): Built[] =>
  built.map((one, i) => ({ ...one, asset: assets[i] }));

/** The plant's linear view, with each of its weather years side by side if it has any. */
export function viewOfDesign(request: SizingRequest, options: ViewOptions): LinearView {
  const own = linearView(request, options);
  const { weathers } = request;
  if (!weathers) return own;
  const years = weathers.map((weather) => ({
    plant: linearView(weather, options, own.sizes).plant,
    weight: 1 / weathers.length,
    suffix: ` (weather ${weather.name})`,
  }));
  const suffixes = years.flatMap(({ suffix }) => own.suffixes.map((inner) => inner + suffix));
  return { ...own, plant: sideBySide(years), suffixes };
}

/**
 * The life by which sizes are judged. Of several weather years it is the first that leaves a load short, or else
 * the first of all, and its annual cost is the mean of theirs.
 */
export function lifeOfDesign(
  request: SizingRequest,
  built: readonly Built[],
  dispatcher: Dispatcher = request.dispatcher,
): Life {
  const { weathers, terms } = request;
  if (!weathers) return simulateLife(built, dispatcher, terms);
  const lives = weathers.map((weather) => simulateLife(rebuilt(built, weather), weather.dispatcher, terms));
  const deciding = lives.find((life) => !serves(life)) ?? lives[0];
  return {
    ...deciding,
    cost: { ...deciding.cost, annualCost: mean(lives.map(({ cost }) => cost.annualCost)) },
  };
}

/** The chosen design in the site's own weather. A bound on the mean cost is none on that year's. */
export function inOwnWeather(request: SizingRequest, design: Required<SizedLife>): SizedLife {
  const { weathers, dispatcher, terms } = request;
  if (!weathers) return design;
  const cost = formatNumber(design.cost.annualCost);
  const note = `The sizes were chosen on ${weathers.length} weather years at once. Over those the mean annual cost is ${cost} USD/year, and any bound is on that mean.`;
  const { prices, notes } = design.sizing;
  return {
    ...simulateLife(rebuilt(design.built, request), dispatcher, terms),
    sizing: { linearBound: -Infinity, prices, notes: [note, ...notes] },
  };
}
