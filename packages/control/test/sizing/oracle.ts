import { LinearModel } from 'plantwright/control';
import { PlantProgram } from '../../src/program/index.js';

const at = (series, step) => (typeof series === 'object' ? series[step] : (series ?? 0));
const total = (length, term) => Array.from({ length }, (_, i) => term(i)).reduce((a, b) => a + b, 0);
const tiered = (tiers, quantity) =>
  total(
    tiers.length,
    (i) => tiers[i].price * Math.max(0, Math.min(quantity, tiers[i + 1]?.from ?? Infinity) - tiers[i].from),
  );

/** The whole program in HiGHS, with none of the sizer's methods: its least cost, `infeasible` or `unbounded`. */
export function wholeOptimum(solver, { steps, stepHours, assets }) {
  const program = new PlantProgram(new LinearModel({ steps, stepLength: stepHours }));
  program.addAll(assets);
  program.model.minimize(program.cost());
  const compiled = solver.compile(program.model, { solverOptions: { mip_rel_gap: 1e-8 } });
  const result = compiled.solve();
  compiled.dispose();
  return result.status === 'optimal' ? result.solution.objective : result.status;
}

/** Works a plan through by plain arithmetic: what it costs, and its worst breach of a limit as a share of the load. */
export function audit({ steps, stepHours: hours, assets }, { sizes, flows }) {
  const sizeOf = (size) => sizes.get(size) ?? size;
  const worth = (rates, price) => hours * total(steps, (t) => rates[t] * at(price, t));
  const demand = worth(assets[0].demand, 1);
  const buses = new Map();
  let breach = 0;
  let cost = [...sizes].reduce((sum, [size, value]) => sum + size.cost * value, 0);
  const atMost = (low, high, count = steps) => {
    for (let t = 0; t < count; t++) breach = Math.max(breach, low(t) - high(t));
  };
  const put = (bus, rates, factor) =>
    buses.set(
      bus,
      rates.map((rate, t) => at(buses.get(bus), t) + factor * rate),
    );
  for (const [{ min = 0, max = Infinity, step }, value] of sizes)
    breach = Math.max(
      breach,
      min - value,
      value - max,
      step ? Math.abs(value - Math.round(value / step) * step) : 0,
    );
  for (const asset of assets) {
    const { output, soc, served, unmet, bought, sold } = flows.assets.get(asset.name);
    if (output && !soc) {
      const size = sizeOf(asset.size);
      put(asset.bus, output, 1);
      for (const { bus, rate, idleRate = 0 } of asset.feeds ?? []) put(bus, output, -rate - idleRate);
      for (const { bus, rate } of asset.byproducts ?? []) put(bus, output, rate);
      atMost(
        (t) => output[t],
        (t) => size * at(asset.profile ?? 1, t),
      );
      atMost(
        () => size * (asset.mustRun ?? 0),
        (t) => output[t],
      );
      atMost(
        () => worth(output, 1) / steps,
        () => ((asset.maxShare ?? Infinity) * demand) / steps,
        1,
      );
      cost += worth(output, asset.variableCost);
    } else if (soc) {
      const stock = soc.map((share) => share * sizeOf(asset.capacity));
      const [charge, discharge] = [-1, 1].map((sign) => output.map((rate) => Math.max(0, sign * rate)));
      const { chargeEfficiency = 1, dischargeEfficiency = 1, selfDischarge = 0, minSoc = 0 } = asset;
      const added = (t) => hours * (charge[t] * chargeEfficiency - discharge[t] / dischargeEfficiency);
      put(asset.bus, discharge, 1);
      put(asset.bus, charge, -1);
      atMost(
        (t) => Math.abs(stock[t] - stock.at(t - 1) * (1 - selfDischarge) ** hours - added(t)),
        () => 0,
      );
      atMost(
        (t) => charge[t],
        () => sizeOf(asset.chargeRate),
      );
      atMost(
        (t) => discharge[t],
        () => sizeOf(asset.dischargeRate),
      );
      atMost(
        (t) => stock[t],
        () => sizeOf(asset.capacity),
      );
      atMost(
        () => minSoc * sizeOf(asset.capacity),
        (t) => stock[t],
      );
      cost += worth(discharge, asset.dischargeCost);
    } else if (served) {
      put(asset.bus, served, -1);
      atMost(
        () => worth(unmet, 1) / steps,
        () => ((asset.maxUnmet ?? (asset.unmetCost ? 1 : 0)) * demand) / steps,
        1,
      );
      cost += worth(unmet, asset.unmetCost);
    } else {
      const { peakCharges = [], volumeCharges = [] } = asset;
      const peaks = peakCharges.map((peak) => Math.max(...Array.from(peak.steps, (t) => bought[t])));
      put(asset.bus, bought, 1);
      put(asset.bus, sold, -1);
      atMost(
        (t) => bought[t],
        (t) => at(asset.importLimit, t),
      );
      atMost(
        (t) => sold[t],
        (t) => at(asset.exportLimit, t),
      );
      cost += worth(bought, asset.buyPrice) - worth(sold, asset.sellPrice);
      for (const [i, { tiers, ratchet }] of peakCharges.entries())
        cost += tiered(
          tiers,
          Math.max(peaks[i], ...(ratchet?.of ?? []).map((other) => ratchet.share * peaks[other])),
        );
      for (const { steps: of, tiers, net } of volumeCharges)
        cost += tiered(tiers, hours * total(of.length, (i) => bought[of[i]] - (net ? sold[of[i]] : 0)));
    }
  }
  for (const [bus, rates] of flows.spilled) put(bus, rates, -1);
  for (const net of buses.values())
    atMost(
      (t) => Math.abs(net[t]),
      () => 0,
    );
  return { cost, breach: breach / (demand / (steps * hours)) };
}
