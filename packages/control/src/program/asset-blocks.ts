// Each kind of asset as its block. This is the one place where the vocabulary becomes variables and rows.
import { ConverterBlock, DemandBlock, GeneratorBlock, GridBlock, StorageBlock } from '../blocks/index.js';
import type { Exchange } from '../blocks/index.js';
import { dataAt, type Data, type LinearModel } from '../modelling/index.js';
import type {
  ProgramConverter,
  ProgramExchange,
  ProgramLoad,
  ProgramSource,
  ProgramStore,
  ProgramSupply,
} from './program-asset.js';
import type { Sizes } from './sizes.js';

export function sourceBlock(model: LinearModel, sizes: Sizes, source: ProgramSource): GeneratorBlock {
  const available = sizes.limit(`${source.name}.size`, source.size, source.profile);
  return new GeneratorBlock(model, source.name, {
    commodity: source.bus,
    available,
    minimum: source.mustTake ? available : 0,
    cost: source.variableCost,
    curtailmentCost: source.curtailmentCost,
  });
}

/**
 * Starting and stopping are not linear. Where a converter may stop, the LP lets it run at full load for a
 * part of the step: `minLoad` then never binds, and the idle flow is in proportion to the output. No real
 * schedule uses less, so the LP's cost is a lower bound. Where it must run, the idle flow is exact.
 */
export function converterBlock(
  model: LinearModel,
  sizes: Sizes,
  converter: ProgramConverter,
): ConverterBlock {
  const { name, size, mustRun = 0, availability = 1 } = converter;
  const limit = (share: Data): Data => sizes.limit(`${name}.size`, size, share);
  const alwaysRuns = (step: number): boolean => {
    const share = dataAt(mustRun, step);
    return typeof share === 'number' && share > 0;
  };
  const exchange = ({ bus, rate, idleRate = 0 }: ProgramExchange): Exchange => {
    const idle = limit(idleRate);
    return {
      commodity: bus,
      flow: (output, step) =>
        alwaysRuns(step) ? output.times(rate).plus(dataAt(idle, step)) : output.times(rate + idleRate),
    };
  };
  const { minLoad = 0 } = converter;
  const leastShare: Data =
    minLoad === 0 || mustRun === 0
      ? mustRun
      : (step) =>
          alwaysRuns(step) ? Math.max(minLoad, dataAt(mustRun, step) as number) : dataAt(mustRun, step);
  const available = limit(availability);
  return new ConverterBlock(model, name, {
    commodity: converter.bus,
    available,
    minimum: leastShare === availability ? available : limit(leastShare),
    cost: converter.variableCost,
    feeds: converter.feeds.map(exchange),
    byproducts: (converter.byproducts ?? []).map(exchange),
  });
}

export function storeBlock(model: LinearModel, sizes: Sizes, store: ProgramStore): StorageBlock {
  const { name, initialSoc, target } = store;
  const stock = (soc: Data): Data => sizes.limit(`${name}.capacity`, store.capacity, soc);
  const tied = store.chargeRate === store.dischargeRate;
  // The rate that fills the store in one step. It caps an unlimited rate, so that the LP cannot raise charge
  // and discharge together without end.
  const filling = (store.maxSoc ?? 1) / (model.stepLength * (store.chargeEfficiency ?? 1));
  return new StorageBlock(model, name, {
    commodity: store.bus,
    chargeLimit:
      store.chargeRate === Infinity
        ? stock(filling)
        : sizes.limit(`${name}.${tied ? 'power' : 'charge_rate'}`, store.chargeRate),
    dischargeLimit: sizes.limit(`${name}.discharge_rate`, store.dischargeRate),
    minStock: stock(store.minSoc ?? 0),
    maxStock: stock(store.maxSoc ?? 1),
    initialStock: initialSoc === undefined ? 'cyclic' : stock(initialSoc),
    chargeEfficiency: store.chargeEfficiency,
    dischargeEfficiency: store.dischargeEfficiency,
    selfDischarge: store.selfDischarge,
    chargeCost: store.chargeCost,
    dischargeCost: store.dischargeCost,
    holdingCost: store.holdingCost,
    target: target && { step: target.step, amount: stock(target.soc), shortfallCost: target.shortfallCost },
    exclusive: store.exclusive,
  });
}

export function loadBlock(model: LinearModel, load: ProgramLoad): DemandBlock {
  const { demand, maxUnmet, unmetCost } = load;
  const mayGoUnmet = maxUnmet === undefined ? unmetCost !== undefined : maxUnmet > 0;
  // A demand below zero is a supply, of which nothing can be unmet.
  const wanted: Data = (step) => {
    const rate = dataAt(demand, step);
    return typeof rate === 'number' ? Math.max(0, rate) : rate;
  };
  const block = new DemandBlock(model, load.name, {
    commodity: load.bus,
    demand,
    unmetCost,
    unmetLimit: mayGoUnmet ? (load.unmetLimit ?? wanted) : 0,
  });
  if (mayGoUnmet && maxUnmet !== undefined) {
    const allowed = model.sumOverSteps((step) => dataAt(wanted, step)).times(maxUnmet);
    block.addConstraint('max_unmet', model.sumOverSteps((step) => block.unmet.at(step)).atMost(allowed));
  }
  return block;
}

export function supplyBlock(model: LinearModel, supply: ProgramSupply): GridBlock {
  const { importLimit, exportLimit, buyPrice: importPrice, sellPrice: exportPrice } = supply;
  const commodity = supply.bus;
  return new GridBlock(model, supply.name, { commodity, importLimit, exportLimit, importPrice, exportPrice });
}
