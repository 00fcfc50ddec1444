// Values other than prices that are within their key's range, but far likelier to be a slip of units than meant.
import type { TechnologyModel } from '#converters';
import { meanOf, readDeclared } from '#converters/assets';
import { formatPercent, formatQuantity, portsOf, type Check } from '#core';
import type { Ledger } from '../ledger/ledger.js';
import { remembered } from '../ledger/remembered.js';

interface Limits {
  readonly units: string;
  readonly from: number;
  readonly to: number;
  readonly usual: string;
}

const share = (from: number, to: number, usual: string): Limits => ({ units: 'unitless', from, to, usual });
const EFFICIENCY = share(0.02, 1, '95%');

/**
 * By the name of an input or a key. Zero always passes. They are our own judgement, and far wider than what is ever
 * built. The least shares catch a fraction with a percent sign, as in 0.3% for 30%.
 */
const LIMITS: ReadonlyMap<string, Limits> = new Map(
  Object.entries({
    degradation: share(0.00031, 0.15, '0.5% to 3% a year'),
    charge_efficiency: EFFICIENCY,
    discharge_efficiency: EFFICIENCY,
    opex_share: share(0.001, Infinity, '2% a year'),
    capex_credit: share(0.01, 1, '30%'),
    stack_cost: share(0.01, 1, '15%'),
    life: { units: 'h', from: 200, to: Infinity, usual: '20000 h, or 20 years,' },
    idle_fuel_use: { units: 'L/h/kW', from: 0, to: 1, usual: '0.08 L/h/kW' },
    fuel_use: { units: 'L/kWh', from: 0, to: 5, usual: '0.25 L/kWh' },
    co2: { units: 'kg/(kW*h)', from: 0, to: 10, usual: '0.4 kg/kWh' },
  }),
);
/** In h. A battery that empties faster has probably been given MWh where kWh were wanted. */
const LEAST_DURATION = 1 / 60;

const limitedInputsOf = remembered((model: TechnologyModel) =>
  portsOf(model).filter(({ name, direction }) => direction === 'input' && LIMITS.has(name)),
);

/** A model's inputs, and a `degradation` that is only in its config. */
function* faultsOf(model: TechnologyModel): Iterable<string> {
  const inputs = limitedInputsOf(model);
  const { degradation } = model.config as { degradation?: unknown };
  const isInput = inputs.some(({ name }) => name === 'degradation');
  const setting = { name: 'degradation', units: 'unitless', value: isInput ? undefined : degradation };
  for (const { name, units, value } of [...inputs, setting]) {
    const limits = LIMITS.get(name)!;
    if (units !== limits.units || typeof value !== 'number') continue;
    if (value === 0 || (value >= limits.from && value <= limits.to)) continue;
    const shown = units === 'unitless' ? formatPercent(value) : formatQuantity(value, units);
    yield `${name} is ${shown}, where ${limits.usual} is usual. Check its units.`;
  }
}

/** @param hasRun Whether the sizes are known. Some are outputs. */
export function* unusualValues({ technologies, network }: Ledger, hasRun: boolean): Iterable<Check> {
  const check = (name: string, fault: string): Check => ({
    id: 'implausible',
    message: `for '${name}', ${fault}`,
    technologies: [name],
  });
  for (const { name, models } of technologies)
    for (const model of models) for (const fault of faultsOf(model)) yield check(name, fault);
  for (const { technology, asset } of hasRun ? network.ofKind('store') : []) {
    if (asset.bus !== 'electricity') continue;
    const [kwh, kw] = [readDeclared(asset.capacity, 'kW*h'), readDeclared(asset.dischargeRate, 'kW')].map(
      meanOf,
    );
    // Less than a watt-hour is what an optimizer leaves of none.
    if (kwh < 1e-3 || kw === Infinity || kwh >= LEAST_DURATION * kw) continue;
    const sizes = `${formatQuantity(kwh, 'kW*h')} lasts under a minute at ${formatQuantity(kw, 'kW')}`;
    yield check(technology, `its ${sizes}. Check the units of both.`);
  }
}
