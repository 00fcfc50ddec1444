// Flows that the plant file allows, and that change its cost, but that its author is unlikely to have meant.
import { outputOf } from '#converters/assets';
import { addInto, formatNumber, formatPercent, MATERIAL, sum, type Check } from '#core';
import type { Life } from '../operation/simulate-life.js';

/** Each grid is a meter of its own, so dispatch buys from one to sell to another wherever that pays. */
function resaleChecks({ built, first: { plant, flows, settled } }: Life): Check[] {
  const sellers = plant.assets.filter(
    ({ kind }, place) => kind === 'supply' && settled[place].figures.input! > 0,
  );
  return [...new Set(sellers.map(({ bus }) => bus))].flatMap((bus) => {
    const onBus = plant.assets.filter((asset) => asset.bus === bus);
    const grids = onBus.filter(({ kind }) => kind === 'supply').map(({ name }) => name);
    if (grids.length < 2) return [];
    const [sold, bought, own] = [0, 1, 2].map(() => new Float64Array(plant.steps));
    for (const { name } of onBus) {
      const flow = flows.assets.get(name)!;
      if ('output' in flow)
        addInto(
          own,
          flow.output.map((rate) => Math.max(0, rate)),
        );
      if (flow.kind !== 'supply') continue;
      addInto(sold, flow.sold);
      addInto(bought, flow.bought);
    }
    const resold = sum(sold.map((rate, step) => Math.min(bought[step], Math.max(0, rate - own[step]))));
    if (resold <= MATERIAL * sum(sold)) return [];
    const { unit } = built.find(({ asset }) => asset.name === grids[0])!.asset.commodity;
    const message = `${formatNumber(resold * plant.stepHours)} ${unit}/year of ${bus} is bought from one grid and sold straight to another. If they are one connection, give one grid both prices.`;
    return [{ id: 'implausible', message, technologies: grids }];
  });
}

/** A credit on hydrogen can pay for making it only to burn it again. */
function ringChecks({ first: { plant, flows } }: Life): Check[] {
  const converters = plant.assets.filter((asset) => asset.kind === 'converter');
  const credited = converters.filter(
    ({ variableCost }) => typeof variableCost === 'number' && variableCost < 0,
  );
  return credited.flatMap((maker) =>
    converters.flatMap((burner) => {
      const feed = burner.feeds.find(({ bus }) => bus === maker.bus);
      if (!feed || !maker.feeds.some(({ bus }) => bus === burner.bus)) return [];
      const [made, back] = [maker, burner].map((one) => outputOf(one, flows));
      const share = sum(made.map((rate, step) => Math.min(rate, back[step] * feed.rate))) / sum(made);
      const message = `${formatPercent(share)} of the ${maker.bus} of '${maker.name}' earns its credit, and is turned back into ${burner.bus} by '${burner.name}' in the same step. Check that the credit would be paid on that.`;
      return share > MATERIAL ? { id: 'implausible', message, technologies: [maker.name, burner.name] } : [];
    }),
  );
}

/** Rules throw away what must be made and has nowhere to go. The other kinds of dispatch refuse such a plant. */
function ventChecks({ first: { plant, settled } }: Life): Check[] {
  return plant.assets.flatMap((asset, place) => {
    const { spilled = 0, output } = settled[place].figures;
    if (asset.kind !== 'converter' || !asset.mustRun || spilled <= MATERIAL * output) return [];
    const message = `${formatPercent(spilled / output)} of the ${asset.bus} of '${asset.name}' is thrown away, since it must run. Add a store or a buyer, or lower must_run.`;
    return { id: 'implausible', message, technologies: [asset.name] };
  });
}

export function detourChecks(life: Life): Check[] {
  return [...resaleChecks(life), ...ringChecks(life), ...ventChecks(life)];
}
