import type { StoreRatings } from '#converters/storage/generic';
import { horizonOf, type OutageRules } from '../outage/outage-rules.js';
import { entryOf } from '../support/checks.js';
import { GRID } from '../system/components.js';
import type { DesignedSystem } from '../system/designed-system.js';
import { sourcesOf, type SystemAsset } from '../system/sources.js';
import { stepsIn } from '../system/steps.js';

export interface Member extends SystemAsset {
  /** The share of its power that it has in each step of an outage. */
  readonly shares: Float64Array;
}

export interface Supply extends Member {
  /** MW in each step of the year. */
  readonly available: Float64Array;
}

/** A generator whose fuel is limited until the outage ends. */
export interface Burner extends Supply {
  readonly rating: number;
  readonly heatRate: number;
  /** The place of its fuel in `Fleet.fuels`. */
  readonly fuel: number;
}

export interface Store extends Member {
  /** In MW and MWh. */
  readonly ratings: StoreRatings;
}

/** A system's assets as an operator sees them in one outage, each list in the order of use. */
export interface Fleet {
  /** The steps of the outage, and of the outage with its recovery. */
  readonly outageSteps: number;
  readonly steps: number;
  readonly supplies: readonly Supply[];
  readonly burners: readonly Burner[];
  readonly fuels: readonly { readonly tank: number; readonly supplyRate: number }[];
  readonly stores: readonly Store[];
}

/** @param lengthHours Stretches the outage to this length, with no recovery. */
export function fleetOf(
  system: DesignedSystem,
  { outageSpec: spec, minSocPerTech }: OutageRules,
  lengthHours?: number,
): Fleet {
  const outageSteps =
    lengthHours === undefined
      ? stepsIn(system, spec.durationHours)
      : Math.ceil(lengthHours / system.stepHours - 1e-9);
  const steps = lengthHours === undefined ? horizonOf(system, spec) : outageSteps;
  const member = ({ component, id }: SystemAsset): Member => {
    const own = entryOf(spec.perAssetDurations[component], id);
    const end = own === undefined ? outageSteps : stepsIn(system, own);
    return {
      component,
      id,
      shares: new Float64Array(steps).fill(1).fill(spec.resolveDerating(component, id), 0, end),
    };
  };
  const fuels = Object.values(spec.fuelLimits);
  const supplies: Supply[] = [{ ...member({ component: 'imports', id: GRID }), available: system.importCap }];
  const burners: Burner[] = [];
  for (const source of sourcesOf(system)) {
    const given = source.available;
    const available = typeof given === 'number' ? new Float64Array(system.load.length).fill(given) : given;
    const fuel = fuels.findIndex(
      ({ generators }) => source.component === 'balancing_units' && generators.includes(source.id),
    );
    if (fuel < 0) supplies.push({ ...member(source), available });
    else {
      const { capacityMW: rating, heatRate } = system.thermalCaps[source.id];
      burners.push({ ...member(source), available, rating, heatRate, fuel });
    }
  }
  const stores = Object.entries(system.storageCaps).map(([id, unit]) => ({
    ...member({ component: 'storage', id }),
    ratings: {
      capacity: unit.capE,
      chargeRate: unit.capPch,
      dischargeRate: unit.capPdis,
      chargeEfficiency: unit.etaCh,
      dischargeEfficiency: unit.etaDis,
      minSoc: minSocPerTech[id],
      maxSoc: 1,
      initialSoc: 0,
    },
  }));
  const roundTrip = ({ ratings }: Store): number => ratings.chargeEfficiency * ratings.dischargeEfficiency;
  return {
    outageSteps,
    steps,
    supplies,
    burners: burners.sort((a, b) => a.heatRate - b.heatRate),
    fuels,
    stores: stores.sort((a, b) => roundTrip(b) - roundTrip(a)),
  };
}
