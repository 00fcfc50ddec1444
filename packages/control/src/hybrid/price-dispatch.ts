// HOPP's `simple` dispatch: rolling plans that earn the most at given prices. Costs are in USD/MWh.
import { clamp, HOURS_PER_YEAR } from '#core';
import { operatingRates } from './hybrid-cost.js';
import type { HoppConfig } from './hybrid-schema.js';
import type { StorageBlock } from '../blocks/index.js';
import { LinearModel, loadSolver, optimumOf, sumOf, type Parameter } from '../modelling/index.js';
import { PlantProgram } from '../program/index.js';
import type { BatteryDispatch, BatteryDuty } from './battery-duty.js';

/** The plan assumes a round trip of 88%. The cells then deliver what they can. */
const ONE_WAY_EFFICIENCY = Math.sqrt(0.88);

interface Plan {
  readonly model: LinearModel;
  readonly store: StorageBlock;
  readonly stock: Parameter;
  readonly series: Readonly<Record<'wind' | 'pv' | 'target' | 'price', Parameter>>;
}

function buildPlan(config: HoppConfig, { rating, capacity }: BatteryDuty, stepHours: number): Plan {
  const options = config.config.dispatch_options;
  const { battery, grid } = config.technologies;
  const steps = options.n_look_ahead_periods;
  const model = new LinearModel({ steps, stepLength: stepHours });
  const [wind, pv, target, price] = ['wind', 'pv', 'target', 'price'].map((name) => model.addParameter(name));
  const stock = model.addParameter('stock', { length: 1 });
  const weight = (step: number): number => options.time_weighting_factor ** step;
  const wear = options.include_lifecycle_count ? options.lifecycle_cost_per_kWh_cycle * 1000 : 0;
  const throughputCost = battery?.fin_model.system_costs.om_batt_variable_cost[0] ?? 0;

  const program = new PlantProgram(model);
  const bus = 'electricity';
  const [, array] = (['wind', 'pv'] as const).map((name) =>
    program.add({
      kind: 'source',
      name: `${name}_plant`,
      bus,
      size: 1,
      profile: { wind, pv }[name],
      // HOPP spreads a generator's fixed cost over a year at full power, and plans with that as its running cost.
      variableCost: (operatingRates(config, name).perKw * 1000) / HOURS_PER_YEAR,
    }),
  );
  const importLimit = options.grid_charging ? grid.interconnect_kw : 0;
  program.add({
    kind: 'supply',
    name: 'grid',
    bus,
    importLimit,
    exportLimit: target,
    buyPrice: price,
    sellPrice: price,
  });
  const store = program.add({
    kind: 'store',
    name: 'battery',
    bus,
    chargeRate: rating,
    dischargeRate: rating,
    // The limits go to the LP in kWh. As shares they would round differently, and the cells' results are
    // sensitive to the last digit of a plan.
    capacity: 1,
    minSoc: (capacity * (battery?.minimum_SOC ?? 0)) / 100,
    maxSoc: (capacity * (battery?.maximum_SOC ?? 100)) / 100,
    initialSoc: stock,
    chargeEfficiency: ONE_WAY_EFFICIENCY,
    dischargeEfficiency: ONE_WAY_EFFICIENCY,
    chargeCost: -throughputCost,
    // Wear is not discounted.
    dischargeCost: Float64Array.from({ length: steps }, (_, step) => throughputCost + wear / weight(step)),
  });
  if (options.pv_charging_only)
    store.addConstraint('from_pv', (step) => store.charge.at(step).atMost(array.output.at(step)));
  const cycles = options.include_lifecycle_count ? options.max_lifecycle_per_day : undefined;
  if (cycles !== undefined) limitDailyDischarge(store, cycles * capacity);
  model.minimize(program.cost(weight));
  return { model, store, stock, series: { wind, pv, target, price } };
}

/** @param limit In kWh. */
function limitDailyDischarge(store: StorageBlock, limit: number): void {
  const perDay = Math.max(1, Math.round(24 / store.stepLength));
  const stepsOf = (day: number): number[] =>
    Array.from({ length: Math.min(perDay, store.steps - day * perDay) }, (_, i) => day * perDay + i);
  store.addConstraint(
    'daily_cycles',
    (day) =>
      sumOf(stepsOf(day).map((step) => store.discharge.at(step).times(store.stepLength))).atMost(limit),
    { length: Math.ceil(store.steps / perDay) },
  );
}

/** @param price In each step. A plan that runs past the last step goes on from the first. */
export async function priceDispatch(
  config: HoppConfig,
  price: Float64Array,
  stepHours: number,
): Promise<BatteryDispatch> {
  const solver = await loadSolver();
  const { n_roll_periods: roll } = config.config.dispatch_options;
  const { minimum_SOC: least = 0, maximum_SOC: most = 100 } = config.technologies.battery ?? {};
  return (duty) => {
    const { model, store, stock, series } = buildPlan(config, duty, stepHours);
    const given = { ...duty, price };
    const output = new Float64Array(price.length);
    const compiled = solver.compile(model);
    try {
      for (let start = 0; start < output.length; start += roll) {
        for (const name of ['wind', 'pv', 'target', 'price'] as const) {
          const floor = name === 'price' ? -Infinity : 0;
          const { values } = series[name];
          for (let i = 0; i < values.length; i++)
            values[i] = Math.max(floor, given[name][(start + i) % output.length]);
        }
        stock.set(duty.capacity * clamp(duty.battery.soc, least / 100, most / 100));
        const plan = optimumOf(compiled.solve(), `The battery’s plan from step ${start + 1}`);
        const [charge, discharge] = [plan.values(store.charge), plan.values(store.discharge)];
        for (let i = 0; i < roll && start + i < output.length; i++)
          output[start + i] = duty.battery.run(discharge[i] - charge[i]);
      }
    } finally {
      compiled.dispose();
    }
    return output;
  };
}
