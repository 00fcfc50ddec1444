import { amountUnitsOf, type ConverterDeclaration, type StoreDeclaration } from '#converters';
import { flowUnitsOf } from '#converters/assets';
import { InputError, minOf } from '#core';
import type { StorageInput } from '../system/units.js';
import type { AssetReader } from './asset-reader.js';
import { fuelOf, intakeOf } from './declared-plant.js';
import { interfaceLimitOf } from './interface-limits.js';

export interface StoreReading {
  readonly unit: StorageInput;
  /** MWh at the end of each step. */
  readonly charges: Float64Array;
}

/** A generator's flow of fuel at full load, in the units of its supply, for each MW. */
export function readHeatRate(generator: AssetReader<ConverterDeclaration>): () => number {
  const fuel = fuelOf(generator.asset);
  if (fuel === undefined) return () => 0;
  const per = (power: string): string => `(${fuel.offered.units ?? 'unitless'})/(${power})`;
  const [loaded, idle] = [fuel.rate, fuel.idleRate].map((rate) =>
    generator.scalar(rate, per('MW'), per(flowUnitsOf(generator.asset) ?? 'MW')),
  );
  return () => loaded() + idle();
}

/** A store whose flows are in `rateUnits`. Its capacity is what it holds at its greatest state of charge. */
export function readStore(
  store: AssetReader<StoreDeclaration>,
  rateUnits: string,
  outageMinSoc?: number,
): () => StoreReading {
  const { name, asset } = store;
  const ownUnits = flowUnitsOf(asset) ?? rateUnits;
  const capacity = store.scalar(asset.capacity, `(${rateUnits})*h`, `(${ownUnits})*h`);
  const [charge, discharge] = [asset.chargeRate, asset.dischargeRate].map((rate) =>
    store.scalar(rate, rateUnits, ownUnits),
  );
  const shares = [asset.chargeEfficiency, asset.dischargeEfficiency, asset.maxSoc];
  const [etaCh, etaDis, maxSoc] = shares.map((share) => store.scalar(share ?? 1, 'unitless'));
  const minSoc = store.scalar(asset.minSoc, 'unitless');
  const soc = store.series(asset.soc, 'unitless');
  return () => {
    const [size, top, floor] = [capacity(), maxSoc(), outageMinSoc ?? minSoc()];
    if (floor > top)
      throw new InputError(
        `The least charge of '${name}' in an outage, ${floor}, is above its greatest, ${top}.`,
      );
    const limits = {
      capPch: charge(),
      capPdis: discharge(),
      capE: top * size,
      socMinFrac: top > 0 ? floor / top : 0,
    };
    return {
      unit: { ...limits, etaCh: etaCh(), etaDis: etaDis() },
      charges: soc().map((share) => Math.min(Math.max(share, 0), top) * size),
    };
  };
}

/** A store of fuel between its maker and its generator, measured by the electricity that it would give. */
export function readFuelCycle(
  store: AssetReader<StoreDeclaration>,
  generator: AssetReader<ConverterDeclaration>,
  maker: AssetReader<ConverterDeclaration> | undefined,
  outageMinSoc?: number,
): () => StoreReading {
  const rateUnits = fuelOf(generator.asset)?.offered.units ?? 'unitless';
  const tank = readStore(store, rateUnits, outageMinSoc);
  const outlet = interfaceLimitOf(store.asset, rateUnits);
  const heatRate = readHeatRate(generator);
  const rating = generator.scalar(generator.asset.size, 'MW', flowUnitsOf(generator.asset));
  // A store has one power for all steps, so it gets the least that its generator has.
  const availability = generator.series(generator.asset.availability ?? 1, 'unitless');
  const intake = maker?.scalar(intakeOf(maker.asset), 'MW') ?? (() => 0);
  const production = maker?.scalar(maker.asset.size, rateUnits, flowUnitsOf(maker.asset)) ?? (() => 0);
  return () => {
    const { unit, charges } = tank();
    const { etaCh = 1, etaDis = 1 } = unit;
    const energyPerFuel = etaDis / heatRate();
    const fuelPerEnergy = production() > 0 && intake() > 0 ? production() / intake() : 0;
    // Rounded, so that a new size of the maker leaves the LP's matrix as it was.
    const roundTrip = Number((fuelPerEnergy * etaCh * energyPerFuel).toPrecision(12));
    if (roundTrip > 1)
      throw new InputError(
        `'${generator.name}' makes more electricity from each ${amountUnitsOf(rateUnits)} than '${maker?.name}' uses for it.`,
      );
    return {
      unit: {
        capPch: roundTrip > 0 ? Math.min(intake(), unit.capPch / fuelPerEnergy) : 0,
        capPdis: Math.min(rating() * minOf(availability()), Math.min(unit.capPdis, outlet) / heatRate()),
        capE: unit.capE * energyPerFuel,
        socMinFrac: unit.socMinFrac,
        etaCh: roundTrip || 1,
      },
      charges: charges.map((amount) => amount * energyPerFuel),
    };
  };
}
