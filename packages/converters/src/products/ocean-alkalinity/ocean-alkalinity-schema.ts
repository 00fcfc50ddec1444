import { field } from '#core';
import { oceanCaptureFields, REPORT_KEYS } from '../ocean-capture/ocean-capture-fields.js';

const { number_ed_min, number_ed_max, use_storage_tanks, store_hours, initial_tank_volume_m3 } =
  oceanCaptureFields;

export const alkalinitySchema = field.object(
  'Ocean alkalinity enhancement: membranes split brine, and the base lets the sea take up CO2.',
  {
    number_ed_min,
    number_ed_max,
    max_ed_system_flow_rate_m3s: field.number('Flow through all units', {
      units: 'm**3/s',
      exclusiveMinimum: 0,
    }),
    frac_base_flow: field.number('The share of that flow that becomes base', {
      exclusiveMinimum: 0,
      exclusiveMaximum: 1,
    }),
    assumed_CDR_rate: field.number('Moles of CO2 taken up for a mole of base', { minimum: 0, maximum: 1 }),
    use_storage_tanks,
    store_hours,
    initial_tank_volume_m3,
    acid_disposal_method: field.choice(
      'Whether the acid is sold, cleans recycled concrete aggregate that is sold, or is paid to go',
      ['sell acid', 'sell rca', 'acid disposal'],
    ),
    initial_temp_C: field.number('Temperature of the sea. The brine is 2 K warmer', {
      units: 'degC',
      minimum: -2,
      maximum: 50,
    }),
    initial_salinity_ppt: field.number('Salinity of the brine', { units: 'g/kg', minimum: 1, maximum: 100 }),
    initial_dic_mol_per_L: oceanCaptureFields.dic_i,
    initial_pH: oceanCaptureFields.pH_i,
    scale_units: field.boolean(
      'Whether all units share the flow, and their power follows the base that they make',
      {
        default: false,
      },
    ),
  },
  { ignored: REPORT_KEYS },
);

/** What the performance model tells the cost model. */
const COST_DRIVERS = {
  mass_sellable_product: { units: 't/year', description: 'Acid or cleaned concrete that is sold' },
  value_products: { units: 'USD/t', description: 'Its price' },
  mass_acid_disposed: { units: 't/year', description: 'Acid that is disposed of' },
  cost_acid_disposal: { units: 'USD/t', description: 'The price of that' },
  based_added_seawater_max_power: { units: 'mol/year', description: 'Base added in a year at full load' },
  mass_rca: { units: 'g', description: 'Acid and concrete tumbled in an hour at full load' },
} as const;

export type CostDriver = keyof typeof COST_DRIVERS;

/** A port for each cost driver. */
export function costDrivers<P>(
  add: (name: CostDriver, options: { units: string; description: string }) => P,
): Record<CostDriver, P> {
  const names = Object.keys(COST_DRIVERS) as CostDriver[];
  return Object.fromEntries(names.map((name) => [name, add(name, COST_DRIVERS[name])])) as Record<
    CostDriver,
    P
  >;
}
