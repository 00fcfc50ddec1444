// The sentences with which a plant's report opens.
import { sum } from '#core';
import { paybackYears } from '#finance/life-cycle';
import { booksOf, SIZING_STOPPED, type Appraisal, type RunResults } from '#plant';
import type { Finding } from '../page/document.js';
import { formatPercent, formatQuantity } from '../text/format.js';
import { inSentence, listed, titled, words } from '../text/labels.js';
import { amountText, type PlantView } from './buses.js';
import { equipmentTable } from './design-section.js';
import { headlineLabel, rankedHeadlines } from './key-figures.js';
import { accountOf } from './money-section.js';

const dollars = (amount: number): string => formatQuantity(Math.abs(amount), 'USD');
const signed = (amount: number): string => (amount < 0 ? '−' : '') + dollars(amount);

function finding(topic: string, ...sentences: readonly (string | false | undefined)[]): Finding[] {
  const text = sentences.filter(Boolean).join(' ');
  return text ? [{ topic, text }] : [];
}

function paybackText(amounts: readonly number[]): string | false {
  const years = paybackYears(amounts);
  if (years === undefined) return 'It does not pay back within its life.';
  const undone = sum(amounts) < 0 ? ', but later outlays leave it at a loss' : '';
  return years > 0 && `It pays back after ${years.toFixed(1)} years${undone}.`;
}

/** `Roof (solar)`, where a source's name does not say what it is. */
function describedName(name: string, { buses }: PlantView): string {
  const resource = buses
    .flatMap(({ flows }) => flows)
    .find(({ technology }) => technology === name)?.resource;
  return titled(name) + (resource && !name.toLowerCase().includes(resource) ? ` (${resource})` : '');
}

function appraisalFindings(
  { outputs, plant }: RunResults,
  { assets, cashFlow, notes }: Appraisal,
  view: PlantView,
): Finding[] {
  const figure = (name: string): number | undefined => outputs[name] && Number(outputs[name].value);
  const sized = assets.filter(({ sizes }) => sizes.length > 0);
  const [kept, wanted] = [true, false].map((exists) =>
    sized.filter(({ isExisting }) => isExisting === exists),
  );
  const built = wanted.filter(({ sizes }) => sizes.some(({ value }) => value > 1e-6));
  const unbuilt = wanted.filter((asset) => !built.includes(asset)).map(({ name }) => words(name));
  const [cost, baseline, gap] = ['plant.annual_cost', 'baseline.annual_cost', 'plant.annual_cost_gap'].map(
    figure,
  );
  const levelized = Object.keys(outputs).filter((name) => name.startsWith('plant.LCO'));
  const each =
    levelized.length === 1
      ? `, or ${formatQuantity(figure(levelized[0])!, outputs[levelized[0]].units)} delivered`
      : '';
  const life = plant.study.config.plant_config.plant.plant_life;
  const against = kept.length > 0 ? 'keeping only what is there today' : 'buying everything from the grid';
  return [
    ...finding(
      'Build',
      ...built.map(
        ({ name, sizes }) =>
          `${describedName(name, view)}: ${listed(sizes.map(({ value, unit }) => formatQuantity(value, unit)))}.`,
      ),
      built.length === 0 && 'Nothing new.',
      unbuilt.length > 0 && `Not built: ${listed(unbuilt)}.`,
      kept.length > 0 && `Already there: ${listed(kept.map(({ name }) => words(name)))}.`,
      notes.includes(SIZING_STOPPED) && SIZING_STOPPED,
      gap !== undefined &&
        `No other sizes can lower the cost by more than ${Math.max(0.01, Math.ceil(1e4 * gap) / 100)}%.`,
    ),
    ...finding(
      'Cost',
      `It takes ${dollars(figure('plant.CapEx')!)} to build.`,
      `Over ${life} years, with capital, upkeep, fuel and bills, it ${cost! < 0 ? 'earns' : 'costs'} ${dollars(cost!)} a year${each}.`,
    ),
    ...(baseline === undefined
      ? finding(
          'Savings',
          'There is no baseline that can serve the loads, so there is nothing to compare with.',
        )
      : finding(
          'Savings',
          cashFlow.savings?.some(Boolean) &&
            `That is ${dollars(baseline - cost!)} a year ${baseline < cost! ? 'more' : 'less'} than the baseline, which is ${against}. The net present value is ${signed(figure('plant.NPV')!)}.`,
          cashFlow.savings?.some(Boolean) && paybackText(cashFlow.savings),
        )),
  ];
}

/** The whole plant's capital: as the chief finance subgroup counts it, if that covers every technology that has any. */
function capitalOf(headline: string | undefined, { outputs, plant }: RunResults): number {
  const costs = [...plant.technologies.values()].map((one) => ({
    name: one.name,
    capital: Number(outputs[one.output('CapEx') ?? '']?.value ?? 0),
  }));
  const account = booksOf(plant).accounts.find(({ name }) => headline?.startsWith(`${name}.`));
  const counted = account && outputs[`${account.name}.total_capex_adjusted`];
  const isWhole = counted && costs.every(({ name, capital }) => capital === 0 || account.members.has(name));
  return isWhole ? Number(counted.value) : sum(costs.map(({ capital }) => capital));
}

function studyFindings(results: RunResults): Finding[] {
  const { outputs } = results;
  const [, ...rows] = equipmentTable(results);
  const names = rankedHeadlines(results);
  const value = names.find((name) => outputs[name].units === 'USD');
  const cash = value && accountOf(value, results);
  const capital = capitalOf(names[0], results);
  const stated = (name: string): string =>
    `The ${inSentence(headlineLabel(name, results))} is ${formatQuantity(Number(outputs[name].value), outputs[name].units)}.`;
  return [
    ...finding('Build', ...rows.map(([name, size]) => size && `${titled(name)}: ${size}.`)),
    ...finding(
      'Cost',
      capital > 0 && `It takes ${dollars(capital)} to build.`,
      ...names
        .filter((name) => outputs[name].units !== 'USD')
        .slice(0, 3)
        .map(stated),
    ),
    ...finding('Return', value && stated(value), cash ? paybackText(cash.net) : undefined),
  ];
}

function serviceFindings({ balances, resiliency, outputs }: RunResults, { buses }: PlantView): Finding[] {
  const loads = buses.flatMap((bus) => {
    const total = (role: string): number =>
      sum(bus.flows.map((flow) => (flow.role === role ? flow.yearly : 0)));
    const [served, unmet, name] = [total('served'), total('unmet'), words(bus.commodity)];
    if (served + unmet === 0) return [];
    const demand = `${amountText(bus, served + unmet)} of ${name} a year`;
    return unmet > 0
      ? `Of a demand for ${demand}, ${formatPercent(unmet / (served + unmet))} goes unserved (${amountText(bus, unmet)}).`
      : `The whole demand, ${demand}, is served.`;
  });
  const curtailed = balances.curtailment
    .filter(({ share }) => share > 0)
    .map(
      ({ commodity, share }) =>
        `${formatPercent(share)} of the ${words(commodity)} that the sources offer is curtailed.`,
    );
  const outages =
    resiliency &&
    `${formatPercent(Number(outputs['resiliency.LOLP']?.value))} of outages would lose some load, even with perfect foresight.`;
  return finding(loads.length > 0 ? 'Service' : 'Use', ...loads, ...curtailed, outages);
}

/** What to build, what it costs and saves, what is left unserved, and whether the checks passed. */
export function answerOf(results: RunResults, view: PlantView): Finding[] {
  const { appraisal, checks } = results;
  const money = appraisal ? appraisalFindings(results, appraisal, view) : studyFindings(results);
  const verdict =
    checks.length === 0
      ? 'The checks of its energy and money found nothing wrong.'
      : `${checks.length === 1 ? 'One check needs' : `${checks.length} checks need`} reading before you rely on these figures. See below.`;
  return [
    ...money,
    ...serviceFindings(results, view),
    ...finding('Dispatch', appraisal?.dispatch),
    ...finding('Checks', verdict),
  ];
}
