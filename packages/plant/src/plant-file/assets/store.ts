import type { AssetDeclaration, FlowsOfKind, LinearStore } from '#converters/assets';
import { field, type ConfigSchema, type PortInfo } from '#core';
import { ENERGY, POWER, SHARE, YEARLY_RATE, type QuantityKind } from '#data/quantities';
import { commodityNamed } from '../keys/commodities.js';
import {
  commodityField,
  equipmentFields,
  optional,
  setting,
  sizeChoices,
  type Usual,
} from '../keys/fields.js';
import type { AssetState, Settled } from './asset-year.js';
import { PlantAsset } from './plant-asset.js';

const EFFICIENCY: QuantityKind = { ...SHARE, example: '95%', above: true };
const LEAK: QuantityKind = { units: '1/h', noun: 'a share in a time', example: '0.02%/h', most: 0.5 };

function lossFields(
  efficiency?: Usual,
  least?: Usual,
): Record<
  'charge_efficiency' | 'discharge_efficiency' | 'min_charge' | 'reserve' | 'self_discharge',
  ReturnType<typeof setting>
> {
  return {
    charge_efficiency: setting('The share of the charge that reaches the stock', EFFICIENCY, efficiency),
    discharge_efficiency: setting(
      'The share of what leaves the stock that reaches the bus',
      EFFICIENCY,
      efficiency,
    ),
    min_charge: setting(
      'The share of its capacity that must stay',
      { ...SHARE, example: '10%', most: 0.99 },
      least,
    ),
    reserve: setting('The share of its capacity above min_charge that only an outage may use', {
      ...SHARE,
      example: '30%',
    }),
    self_discharge: setting('The share of the stock that it loses', LEAK),
  };
}

/** What a battery and any other store have in common. Rates are measured at the bus. */
export abstract class Storage<S extends ConfigSchema> extends PlantAsset<S> {
  readonly kind = 'store';
  readonly commodity = commodityNamed(this.keys.get('commodity') as string | undefined);
  readonly chargeEfficiency = this.keys.input('charge_efficiency', 1);
  readonly dischargeEfficiency = this.keys.input('discharge_efficiency', 1);
  readonly minSoc = this.keys.input('min_charge');
  readonly reserve = this.keys.input('reserve');
  readonly selfDischarge = this.keys.input('self_discharge');
  readonly output = this.results.array('output', this.commodity.rate.units, 'Discharge less charge');
  readonly soc = this.results.array(
    'soc',
    'unitless',
    'The share of its capacity that it holds as each step ends',
  );
  readonly annualOutput = this.results.scalar(
    'annual_output',
    `${this.commodity.amount.units}/year`,
    'Discharge in the first year',
  );
  readonly cycles = this.results.scalar('cycles', '1/year', 'Discharge over capacity');
  /** Its ports are named as its sizes are. */
  abstract readonly capacity: PortInfo;
  abstract readonly rate: PortInfo | undefined;

  override declareAssets(): AssetDeclaration[] {
    const { capacity, output, soc, chargeEfficiency, dischargeEfficiency, minSoc, selfDischarge } = this;
    const rate = this.rate ?? Infinity;
    const losses = { chargeEfficiency, dischargeEfficiency, minSoc, selfDischarge };
    return [
      {
        kind: 'store',
        bus: this.commodity.name,
        capacity,
        chargeRate: rate,
        dischargeRate: rate,
        output,
        soc,
        ...losses,
      },
    ];
  }

  /** Ageing narrows the range of its charge, so that its size stays the one that was bought. */
  linear(state: AssetState): LinearStore {
    const rate = this.rate ? state.sizes[this.rate.name] : Infinity;
    return {
      kind: 'store',
      name: this.name,
      bus: this.commodity.name,
      capacity: state.sizes[this.capacity.name],
      chargeRate: rate,
      dischargeRate: rate,
      chargeEfficiency: this.chargeEfficiency.value,
      dischargeEfficiency: this.dischargeEfficiency.value,
      // With no power it could never make up the leak from its least charge.
      selfDischarge: rate === 0 ? 0 : this.selfDischarge.value,
      minSoc: Math.min(1, this.minSoc.value + this.reserve.value) * state.health,
      maxSoc: state.health,
      // An LP would charge and discharge at once to earn more.
      dischargeCost: Math.max(0, this.runningCost({ output: 1 }, state)),
    };
  }

  settle({ output, soc }: FlowsOfKind['store'], state: AssetState<number>): Settled {
    const discharged = this.yearly(output.map((flow) => Math.max(0, flow)));
    const capacity = state.sizes[this.capacity.name];
    return {
      figures: { output: discharged, input: discharged - this.yearly(output) },
      results: { output, soc, annual_output: discharged, cycles: capacity > 0 ? discharged / capacity : 0 },
      notes:
        this.runningCost({ output: 1 }, state) < 0
          ? [
              `'${this.name}' earns its credit on what it discharges, but is not cycled for the credit's sake.`,
            ]
          : [],
    };
  }
}

const batterySchema = field.object('A battery', {
  power: field.anyOf(
    'Its rating at the bus, both ways, such as 200 kW, or optimize, or { min, max, step }',
    sizeChoices,
  ),
  energy: field.anyOf('Its capacity, such as 800 kWh, or optimize, or { min, max, step }', sizeChoices),
  ...lossFields(['94.8%', 'REopt'], ['20%', 'REopt']),
  ...equipmentFields,
  degradation: setting('The capacity lost in a year', YEARLY_RATE, [
    '2%/year',
    'About 80% left after ten years, as warranties state',
  ]),
});

export class Battery extends Storage<typeof batterySchema> {
  static override readonly schema = batterySchema;

  readonly rate = this.addSize('power', POWER);
  readonly capacity = this.addSize('energy', ENERGY);
  override readonly costs = this.addEquipment({ output: this.commodity });
}

const storeSchema = field.object(
  'A store of any commodity, by default with no loss and no limit on its rate',
  {
    commodity: field.text(commodityField.description!),
    capacity: field.anyOf('What it holds, such as 20 t, or optimize, or { min, max, step }', sizeChoices),
    rate: field.anyOf('Its greatest flow, in and out, such as 1000 kg/h', sizeChoices, optional),
    ...lossFields(),
    ...equipmentFields,
    degradation: setting('The capacity lost in a year', { ...YEARLY_RATE, example: '1%/year' }),
  },
);

export class Store extends Storage<typeof storeSchema> {
  static override readonly schema = storeSchema;

  readonly capacity = this.addSize('capacity', this.commodity.amount);
  readonly rate = this.keys.has('rate') ? this.addSize('rate', this.commodity.rate) : undefined;
  override readonly costs = this.addEquipment({ output: this.commodity });
}
