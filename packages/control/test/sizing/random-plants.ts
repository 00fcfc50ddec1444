import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/**
 * A seeded plant that draws on the whole vocabulary. Its scale runs from a house to a region, and some
 * are infeasible or unbounded. Sizes cost a year's rate, pro rata for the period.
 */
export function randomPlant(seed, steps) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const random = (least = 0, most = 1) => least + (most - least) * uniformFloat64(generator);
  const chance = (share) => random() < share;
  const pick = (...choices) => choices[Math.floor(random(0, choices.length))];
  const stepHours = pick(1, 1, 1, 0.5, 2);
  const scale = 10 ** random(0, 6);
  const series = (at) => new Float64Array(steps).map((_, step) => at((step * stepHours) % 24, step));
  const weather = (memory) => {
    let level = random();
    return () => (level = Math.min(1, Math.max(0, level + random(-memory, memory) + 0.03 * (0.5 - level))));
  };
  const size = (yearly, usual, mayBeWhole = false) => {
    if (chance(0.2)) return usual * random(0, 2);
    return {
      cost: (yearly * random(0.5, 1.5) * steps * stepHours) / 8760,
      ...(chance(0.15) && { min: usual * random(0, 0.3) }),
      ...(chance(0.3) && { max: usual * random(1, 3) }),
      ...(mayBeWhole && chance(0.2) && { step: usual * random(0.1, 0.5) }),
    };
  };
  const bus = 'electricity';
  const [clouds, gusts] = [weather(0.2), weather(0.15)];
  const demand = series((hour) => scale * (1 + 0.4 * Math.sin((hour - 12) / 3.82) + random(0, 0.2)));
  const sun = series((hour) => Math.max(0, Math.sin((hour - 6) / 3.82)) * (0.3 + 0.7 * clouds()));
  const assets = [
    {
      kind: 'load',
      name: 'town',
      bus,
      demand,
      ...pick({}, {}, { maxUnmet: random(0, 0.05) }, { unmetCost: 2 }),
    },
    {
      kind: 'source',
      name: 'pv',
      bus,
      size: size(90, 3 * scale),
      profile: sun,
      variableCost: pick(0, 0, -0.01),
    },
  ];
  if (chance(0.6))
    assets.push({
      kind: 'source',
      name: 'wind',
      bus,
      size: size(170, 2 * scale, true),
      profile: series(gusts),
    });
  for (const name of ['battery', 'flow_battery'].slice(0, pick(0, 1, 1, 1, 2))) {
    const chargeRate = size(pick(35, 35, 35, 0), scale);
    assets.push({
      ...{ kind: 'store', name, bus, capacity: size(30, 6 * scale), chargeRate },
      dischargeRate: chance(0.7) ? chargeRate : size(20, scale),
      chargeEfficiency: pick(1, 0.93, 0.8),
      dischargeEfficiency: pick(1, 0.93, 0.8),
      selfDischarge: pick(0, 0, 2e-4, 0.01),
      minSoc: pick(0, 0.1),
      dischargeCost: pick(0, 0.002),
    });
  }
  if (chance(0.6)) {
    const feeds = chance(0.4) ? [{ bus: 'diesel', rate: 0.25, idleRate: 0.03 }] : [];
    const maxShare = pick(undefined, random(0.05, 0.5));
    const variableCost = feeds.length > 0 ? 0.02 : 0.3;
    assets.push({
      kind: 'converter',
      name: 'genset',
      bus,
      size: size(80, scale, true),
      feeds,
      maxShare,
      variableCost,
    });
    if (feeds.length > 0)
      assets.push({ kind: 'supply', name: 'fuel', bus: 'diesel', importLimit: Infinity, buyPrice: 1 });
  }
  if (chance(0.5)) {
    const buyPrice = series((hour) => (hour > 16 && hour < 21 ? 0.25 : 0.08) + pick(0, 0, random(-0.1, 0.1)));
    const length = Math.floor(steps / 3);
    const months = [0, 1, 2].map((month) => Int32Array.from({ length }, (_, i) => month * length + i));
    const price = (15 * length * stepHours) / 730;
    const tiers = [{ from: 0, price }, ...pick([], [{ from: 0.7 * scale, price: 2 * price }])];
    const ratchet = pick(undefined, { share: 0.8, of: [0, 1, 2] });
    const volume = { tiers: [{ from: 0.3 * scale * length * stepHours, price: 0.05 }], net: chance(0.5) };
    const exported = pick(1, 0.5, 0.1);
    assets.push({
      ...{ kind: 'supply', name: 'grid', bus, buyPrice },
      importLimit: pick(Infinity, scale * random(0.5, 3)),
      exportLimit: pick(0, scale, scale, Infinity),
      sellPrice: buyPrice.map((value) => Math.min(value, exported * value)),
      peakCharges: chance(0.7) ? months.map((month) => ({ steps: month, tiers, ratchet })) : [],
      volumeCharges: chance(0.3) ? months.map((month) => ({ steps: month, ...volume })) : [],
    });
  }
  if (chance(0.35)) {
    const rate = scale / 55;
    const heat = chance(0.3) ? [{ bus: 'heat', rate: 10 }] : [];
    assets.push(
      { kind: 'load', name: 'offtake', bus: 'hydrogen', demand: rate },
      {
        ...{ kind: 'converter', name: 'electrolyzer', bus: 'hydrogen', size: size(190 * 55, 2 * rate, true) },
        ...{ feeds: [{ bus, rate: 55 }], byproducts: heat, mustRun: pick(0, 0, 0.1) },
      },
      {
        ...{ kind: 'store', name: 'tank', bus: 'hydrogen', capacity: size(55, 50 * rate), minSoc: 0.05 },
        ...{ chargeRate: Infinity, dischargeRate: Infinity },
      },
      ...heat.map(() => ({
        kind: 'supply',
        name: 'heat',
        bus: 'heat',
        exportLimit: Infinity,
        sellPrice: 0.01,
      })),
    );
  }
  return { steps, stepHours, assets };
}
