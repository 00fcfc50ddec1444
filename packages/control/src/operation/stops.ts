// Schedules in which an engine stops instead of idling, and something else stands in for it.
import { outputOf, valueAt, type LinearPlant, type PlantFlows } from '#converters/assets';
import { addInto } from '#core';
import { heldTo, isEngine, stepsAbove, withEngines, type Engine } from './engines.js';

/** Whether an engine's stop need not leave a load short: its bus has another supplier, or no load. */
export function mayGiveWay({ assets }: LinearPlant, engine: Engine): boolean {
  const others = assets.filter((asset) => asset.bus === engine.bus && asset !== engine);
  return (
    others.every(({ kind }) => kind !== 'load') ||
    others.some(
      (asset) =>
        (asset.kind === 'converter' && asset.size !== 0) ||
        (asset.kind === 'supply' && asset.importLimit !== undefined),
    )
  );
}

/**
 * The plant with each engine priced at what a useful amount really costs at the load that `flows` put on the engines
 * of its bus, idling and spill included. A 100 kW engine that serves 5 kW may cost 0.80 USD/kWh, and not the 0.10 of
 * full load, so an LP then prefers the grid or a smaller engine. This is one round of the slope scaling that is usual
 * for fixed charges.
 */
export function atPartLoadPrices(plant: LinearPlant, flows: PlantFlows): LinearPlant {
  return withEngines(plant, (engine) => {
    const { idleCost = 0, minLoad = 0, ...rest } = engine;
    const [size, own] = [Number(engine.size), outputOf(engine, flows)];
    const spilled = flows.spilled.get(engine.bus);
    const together = new Float64Array(plant.steps);
    for (const other of plant.assets)
      if (isEngine(other) && other.bus === engine.bus) addInto(together, outputOf(other, flows));
    const useful = together.map((all, t) => Math.min(size, (own[t] || all) - (spilled?.[t] ?? 0)));
    const isWanted = (t: number): boolean => useful[t] > 1e-3 * size || valueAt(engine.mustRun, t) > 0;
    const variableCost = useful.map((output, t) => {
      const load = Math.max(output, 1e-3 * size) || 1;
      return (valueAt(engine.variableCost, t) * Math.max(load, minLoad * size) + idleCost * size) / load;
    });
    const availability = own.map((output, t) =>
      output > 0 || isWanted(t) ? valueAt(engine.availability ?? 1, t) : 0,
    );
    return { ...rest, variableCost, availability };
  });
}

/** The plant with each engine on in just the steps in which `flows` use it. */
export function runningAsIn(plant: LinearPlant, flows: PlantFlows): LinearPlant {
  return withEngines(plant, (engine) => heldTo(engine, stepsAbove(engine, flows)));
}

/** The plant with each engine off wherever `flows` give it less than its least load. */
export function stoppedBelowLeast(plant: LinearPlant, flows: PlantFlows): LinearPlant {
  return withEngines(plant, (engine) =>
    heldTo(engine, stepsAbove(engine, flows, engine.minLoad ? engine.minLoad * (1 - 1e-9) : undefined)),
  );
}
