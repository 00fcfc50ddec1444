// Small input folders in the layout of SDOM's capacity expansion, and the same model written out plainly.
import { LinearModel, loadSolver, sumOf } from 'plantwright/control';
import { tempFolder } from '../../../test/support/harness.js';

export const STORE = {
  ...{ P_Capex: 0.01, E_Capex: 0.002, Eff: 0.81, Min_Duration: 0, Max_Duration: 100, Max_P: 1000 },
  ...{ MaxCycles: 1000, Coupled: 1, FOM: 0, VOM: 0, Lifetime: 1, CostRatio: 0.5 },
};
export const UNIT = {
  MinCapacity: 0,
  MaxCapacity: 1000,
  Lifetime: 1,
  Capex: 0,
  HeatRate: 2,
  FuelCost: 20,
  VOM: 10,
  FOM: 0,
};
export const SITE = { capacity: 1000, CAPEX_M: 0.01, FOM_M: 0, trans_cap_cost: 0 };
const SCALARS = {
  r: 0,
  LifeTimeVRE: 1,
  GenMix_Target: 0,
  AlphaNuclear: 1,
  AlphaLargHy: 1,
  AlphaOtheRe: 1,
  EUE_max: 0,
};

const csv = (rows) => `${rows.map((row) => row.join(',')).join('\n')}\n`;
const byRow = (key, columns, items) =>
  csv([
    [key, ...columns],
    ...Object.entries(items).map(([id, item]) => [id, ...columns.map((column) => item[column])]),
  ]);

/** A series is a list, or with `areas` a list for each. Without interest and with lives of 1, a MW costs 1,000 capex. */
export function inputFiles(spec) {
  const {
    load,
    areas,
    solar = {},
    wind = {},
    units = {},
    stores = {},
    lines = {},
    imports,
    exports,
    budget,
  } = spec;
  const hours = (areas ? load[areas[0]] : load).length;
  const hourly = (columns) =>
    csv([
      ['*Hour', ...Object.keys(columns)],
      ...Array.from({ length: hours }, (_, t) => [
        t + 1,
        ...Object.values(columns).map((values) => values[t] ?? 0),
      ]),
    ]);
  const zoned = (values = []) =>
    hourly(areas ? Object.fromEntries(areas.map((id) => [`MW@${id}@`, values[id] ?? []])) : { MW: values });
  const pick = (items, key) =>
    hourly(Object.fromEntries(Object.entries(items).map(([id, item]) => [id, item[key]])));
  const area = areas ? ['area_id'] : [];
  const trade = (side) => (side ? (side.formulation ?? 'CapacityPriceNetLoadFormulation') : 'NotModel');
  return {
    'formulations.csv': csv([
      ['Component', 'Formulation'],
      ['Thermal', 'NoRampsDispatchFormulation'],
      ['Hydro', budget ? 'DailyBudgetFormulation' : 'RunOfRiverFormulation'],
      ['Imports', trade(imports)],
      ['Exports', trade(exports)],
      ['Network', areas && !spec.merged ? 'AreaTransportationModelNetwork' : 'CopperPlateNetwork'],
    ]),
    'scalars.csv': csv([['Parameter', 'Value'], ...Object.entries({ ...SCALARS, ...spec.scalars })]),
    'Load_hourly_2040.csv': zoned(load),
    'Nucl_hourly.csv': zoned(spec.nuclear),
    'otre_hourly.csv': zoned(),
    'lahy_hourly.csv': zoned(spec.hydro),
    'lahy_min_hourly.csv': zoned(budget?.least),
    'lahy_max_hourly.csv': zoned(budget?.most),
    'CFSolar.csv': pick(solar, 'cf'),
    'CFWind.csv': pick(wind, 'cf'),
    'CapSolar.csv': byRow('sc_gid', [...Object.keys(SITE), 'MinCapacity', ...area], solar),
    'CapWind.csv': byRow('sc_gid', [...Object.keys(SITE), 'MinCapacity', ...area], wind),
    'Data_BalancingUnits.csv': byRow('Plant_id', [...Object.keys(UNIT), ...area], units),
    'StorageData.csv': csv([
      ['', ...Object.keys(stores)],
      ...Object.keys(STORE).map((key) => [key, ...Object.values(stores).map((store) => store[key])]),
    ]),
    'Import_Cap.csv': hourly({ MW: imports?.cap ?? [] }),
    'import_prices.csv': hourly({ Price: imports?.price ?? [] }),
    'Export_Cap.csv': hourly({ MW: exports?.cap ?? [] }),
    'export_prices.csv': hourly({ Price: exports?.price ?? [] }),
    'areas.csv': csv([['area_id'], ...(areas ?? []).map((id) => [id])]),
    'interconnections.csv': byRow('line_id', ['from_area', 'to_area'], lines),
    'LineCap_FT.csv': pick(lines, 'forward'),
    'LineCap_TF.csv': pick(lines, 'backward'),
  };
}

export const inputFolder = (spec, edits = {}) => tempFolder({ ...inputFiles(spec), ...edits });

/** The least cost of one zone, row by row as docs/expansion.md states it, with no assets and a binary in every hour. */
export async function plainOptimum(spec, domain = 'binary') {
  const { load, nuclear = [], hydro = [], budget, imports, exports } = spec;
  const { r, LifeTimeVRE, GenMix_Target } = { ...SCALARS, ...spec.scalars };
  const crf = (years) => (r === 0 ? 1 / years : (r * (1 + r) ** years) / ((1 + r) ** years - 1));
  const model = new LinearModel({ steps: load.length });
  let count = 0;
  const flow = (options = {}) => model.addVariable(`x${count++}`, options);
  const size = (lower, upper) => flow({ length: 1, lower, upper }).at(0);
  const row = (rule) => model.addConstraint(`row${count++}`, rule);
  const total = (variable, price = () => 1) => model.sumOverSteps((t) => variable.at(t).times(price(t)));
  const water = flow(
    budget
      ? { lower: budget.least, upper: budget.most }
      : { lower: (t) => hydro[t] ?? 0, upper: (t) => hydro[t] ?? 0 },
  );
  const [costs, supply, unclean, stored, offers] = [
    [],
    [(t) => water.at(t).plus(nuclear[t] ?? 0)],
    [],
    [],
    [],
  ];
  for (let day = 0; budget && day < load.length; day += 24)
    row(sumOf(Array.from({ length: 24 }, (_, t) => water.at(day + t).minus(hydro[day + t]))).equals(0));
  for (const site of [...Object.values(spec.solar ?? {}), ...Object.values(spec.wind ?? {})]) {
    const [mw, used] = [size(site.MinCapacity ?? 0, site.capacity), flow()];
    row((t) => used.at(t).atMost(mw.times(site.cf[t])));
    costs.push(mw.times(crf(LifeTimeVRE) * (1000 * site.CAPEX_M + site.trans_cap_cost) + 1000 * site.FOM_M));
    supply.push((t) => used.at(t));
    offers.push((t) => mw.times(site.cf[t]));
  }
  for (const unit of Object.values(spec.units ?? {})) {
    const [mw, output] = [size(unit.MinCapacity, unit.MaxCapacity), flow()];
    row((t) => output.at(t).atMost(mw));
    costs.push(
      mw.times(1000 * (crf(unit.Lifetime) * unit.Capex + unit.FOM)),
      total(output, () => unit.HeatRate * unit.FuelCost + unit.VOM),
    );
    supply.push((t) => output.at(t));
    unclean.push(total(output));
  }
  for (const store of Object.values(spec.stores ?? {})) {
    const [pIn, pOut, energy, leg] = [
      size(0, store.Max_P),
      size(0, store.Max_P),
      size(0, Infinity),
      Math.sqrt(store.Eff),
    ];
    const [charge, discharge, soc, charging] = [flow(), flow(), flow(), flow({ domain, upper: 1 })];
    for (const [variable, limit] of [
      [charge, pIn],
      [discharge, pOut],
      [soc, energy],
    ])
      row((t) => variable.at(t).atMost(limit));
    row((t) => charge.at(t).atMost(charging.at(t).times(store.Max_P)));
    row((t) => discharge.at(t).plus(charging.at(t).times(store.Max_P)).atMost(store.Max_P));
    row((t) =>
      soc
        .at(t)
        .minus(soc.at((t || load.length) - 1))
        .equals(
          charge
            .at(t)
            .times(leg)
            .minus(discharge.at(t).times(1 / leg)),
        ),
    );
    if (store.Coupled) row(pIn.equals(pOut));
    row(energy.times(leg).atLeast(pOut.times(store.Min_Duration)));
    row(energy.times(leg).atMost(pOut.times(store.Max_Duration)));
    row(total(discharge).atMost(energy.times(store.MaxCycles / store.Lifetime)));
    const paid = pIn.times(store.CostRatio).plus(pOut.times(1 - store.CostRatio));
    costs.push(
      paid.times(1000 * (crf(store.Lifetime) * store.P_Capex + store.FOM)),
      energy.times(1000 * crf(store.Lifetime) * store.E_Capex),
      total(discharge, () => store.VOM),
    );
    supply.push((t) => discharge.at(t).minus(charge.at(t)));
    stored.push(total(charge).minus(total(discharge)));
  }
  if (imports) {
    const [bought, sold, short, big] = [
      flow({ upper: imports.cap }),
      flow({ upper: exports.cap }),
      flow({ domain }),
      1000,
    ];
    const net = (t) =>
      sumOf([water.at(t), nuclear[t] ?? 0, ...offers.map((offer) => offer(t))])
        .times(-1)
        .plus(load[t]);
    row((t) => net(t).atMost(short.at(t).times(big)));
    row((t) => net(t).atLeast(short.at(t).minus(1).times(big)));
    row((t) => bought.at(t).atMost(short.at(t).times(load[t])));
    row((t) => sold.at(t).plus(short.at(t).times(big)).atMost(big));
    costs.push(
      total(bought, (t) => imports.price[t]),
      total(sold, (t) => -exports.price[t]),
    );
    supply.push((t) => bought.at(t).minus(sold.at(t)));
    unclean.push(total(bought));
  }
  row((t) => sumOf(supply.map((term) => term(t))).equals(load[t]));
  row(sumOf(unclean).atMost(sumOf([...load, ...stored]).times(1 - GenMix_Target)));
  model.minimize(sumOf(costs));
  const result = (await loadSolver()).solve(model, { solverOptions: { mip_rel_gap: 1e-7 } });
  return result.status === 'optimal' ? result.solution.objective : undefined;
}
