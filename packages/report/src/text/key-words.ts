// The keys of studies and the names of variables, in a client's words.
import { isMap } from '#core';
import { configValue } from '#plant';

/** `natural gas` for `natural_gas`, and `CO2` for `co2`. */
export function words(name: string): string {
  return name
    .replaceAll('_', ' ')
    .replace(/\bgeoh2\b/, 'geologic h2')
    .replace(/\b((co|h|n|o)2|pv|dc|ac|pem|dri|eaf|doc|oae|smr|bess|chp)\b/g, (formula) =>
      formula.toUpperCase(),
    );
}

/** Whole keys. A plant file's are given from their asset or from `finance`, and without the numbers of items. */
const PHRASES: Readonly<Record<string, string>> = {
  'tariff.energy.price': 'energy price',
  'tariff.energy.sell_price': 'export price',
  'tariff.demand.price': 'demand charge',
  'tariff.fixed': 'fixed charge',
  'tariff.minimum': 'minimum bill',
  'tariff.ratchet': 'demand ratchet',
  'credits.rate': 'production credit',
  'credits.years': 'years of production credit',
  'credits.share_of_capex': 'investment credit',
  'debt.share': 'share paid by debt',
  'debt.rate': 'interest on debt',
  'debt.term': 'term of the debt',
  buy_price: 'purchase price',
  sell_price: 'export price',
  life: 'lifetime',
  scale: 'load multiplier',
  max_unmet: 'load that may go unserved',
  max_share: 'greatest share of the load',
  dc_ac_ratio: 'DC/AC ratio',
  degradation: 'yearly ageing',
  dc_degradation: 'yearly ageing',
  demand_profile: 'demand',
  max_capacity: 'capacity',
  max_charge_rate: 'charging rate',
  opex_fraction: 'upkeep, as a share of capital cost',
  row_D_spacing: 'row spacing, in rotor diameters',
  turbine_D_spacing: 'turbine spacing, in rotor diameters',
  refurbishment_period_years: 'time between replacements',
  replacement_cost_percent: 'replacement cost, as a share of capital cost',
  admin_expense: 'administration, as a share of sales',
  cash_onhand_months: 'cash on hand',
  cost_year_adjustment_inflation: 'inflation between dollar years',
  debt_equity_ratio: 'ratio of debt to equity',
  depr_period: 'depreciation period',
  n_horizon_window: 'steps planned ahead',
};

const TERMS: Readonly<Record<string, string>> = {
  n: 'number of',
  num: 'number of',
  max: 'maximum',
  min: 'minimum',
  init: 'initial',
  soc: 'state of charge',
  capex: 'capital cost',
  opex: 'upkeep',
  lcoe: 'levelized cost of electricity',
  lcoh: 'levelized cost of hydrogen',
  lcoa: 'levelized cost of ammonia',
  lcom: 'levelized cost of methanol',
  lcos: 'levelized cost of steel',
  npv: 'net present value',
  irr: 'rate of return',
  lolp: 'share of outages with a loss',
  lole: 'mean hours short',
  eue: 'unserved energy',
  kw: 'kW',
  kwh: 'kWh',
  mw: 'MW',
  mwh: 'MWh',
  mmbtu: 'MMBtu',
};

/** `number of turbines` for `num_turbines`. */
export function keyWords(key: string): string {
  if (Object.hasOwn(PHRASES, key)) return PHRASES[key];
  // H2Integrate's `_percent` keys hold fractions.
  return words(key.replace(/(?<=charge)_percent$/, '')).replace(/[^ [\]]+/g, (word) =>
    Object.hasOwn(TERMS, word.toLowerCase()) ? TERMS[word.toLowerCase()] : word,
  );
}

/** What tells an item of a list from the others: a cost's units, or the times of a tariff's rate. */
function itemWords(list: unknown, place: number): string {
  const item = configValue(list, [String(place)]);
  if (typeof item === 'string') {
    const per = /\/\s*(?!year|yr)(\w+)/.exec(item)?.[1];
    return per ? ` per ${per}` : item.includes('%') ? ', as a share of capital cost' : ', fixed part';
  }
  if (!isMap(item) || !('price' in item)) return '';
  const span = (key: string): string => [item[key] ?? []].flat().join(', ').replaceAll('-', ' to ');
  const hours = span('hours').replace(/\d+(:\d+)?/g, (hour, minutes) => (minutes ? hour : `${hour}:00`));
  const times = [span('months').replace(/^\d/, 'months $&'), span('days'), hours].filter(Boolean).join(' ');
  return times ? `, ${times}` : (list as unknown[]).length > 1 ? ', other times' : '';
}

/**
 * A plant file's key, from its asset or from `finance`: `capital cost per kWh` for `capex.1`.
 * @param holder That asset, or the finance.
 */
export function plantFileWords(keys: readonly string[], holder: unknown): string {
  const item = keys.findIndex((key) => /^\d+$/.test(key));
  const names = keys.filter((_, i) => i !== item);
  const what = Object.hasOwn(PHRASES, names.join('.'))
    ? PHRASES[names.join('.')]
    : names.map(keyWords).join(' ');
  return item < 0 ? what : what + itemWords(configValue(holder, keys.slice(0, item)), Number(keys[item]));
}
