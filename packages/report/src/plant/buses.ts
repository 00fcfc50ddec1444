// The books' flows as a client sees them: by commodity, each with a name and its technology's colour.
import { ELECTRICITY } from '#converters/assets';
import { amountUnitsOf, HOURS_PER_YEAR, mean } from '#core';
import { booksOf, type BusFlow, type Plant } from '#plant';
import { ALERT, INK, SPARE, USUAL, WASTE } from '../text/colours.js';
import { formatQuantity } from '../text/format.js';
import { inSentence, titled, words } from '../text/labels.js';

export interface NamedFlow extends BusFlow {
  /** Its technology's, or that of the load. */
  readonly name: string;
  readonly colour: string;
  /** The amount in a year. For a store it is what it gives, and `taken` is what it takes. */
  readonly yearly: number;
  readonly taken: number;
}

export interface Bus {
  readonly commodity: string;
  /** Such as `kW`, and `kW*h`. */
  readonly units: string;
  readonly amountUnits: string;
  readonly flows: readonly NamedFlow[];
  /** Whether it is only bought and used up, as water is, or only given off, as oxygen is. */
  readonly isMinor: boolean;
}

export interface PlantView {
  readonly buses: readonly Bus[];
  /** Each store's state of charge. */
  readonly charges: readonly NamedFlow[];
  colourOf(technology: string): string;
  /** Some technologies hold a load beside their own work, as a store of H2Integrate 0.7 does. */
  loadName(technology: string, commodity: string): string;
}

/** Each technology has the usual colour of its kind, unless an earlier one has taken that. */
function coloursOf(plant: Plant, flows: readonly BusFlow[]): Map<string, string> {
  const { parts } = booksOf(plant);
  const colours = new Map<string, string>();
  for (const { technology, asset } of parts) {
    if (colours.has(technology) || !Object.hasOwn(USUAL, asset.kind)) continue;
    const usual = USUAL[(asset.kind === 'source' && asset.resource) || (asset.kind as keyof typeof USUAL)];
    colours.set(technology, [...colours.values()].includes(usual) ? '' : usual);
  }
  const free = [USUAL.source, ...SPARE, ...Object.values(USUAL)].filter(
    (one) => ![...colours.values()].includes(one),
  );
  let next = 0;
  for (const [technology, colour] of colours)
    if (!colour) colours.set(technology, free[next++ % free.length]);
  for (const { technology } of flows) if (!colours.has(technology)) colours.set(technology, INK);
  return colours;
}

/** A store's net flow, with its charging left out. */
export function discharge(values: Readonly<Float64Array>): Float64Array {
  const given = values.slice();
  for (let t = 0; t < given.length; t++) if (given[t] < 0) given[t] = 0;
  return given;
}

function yearlyParts({ role, values }: BusFlow): { yearly: number; taken: number } {
  const net = mean(values) * HOURS_PER_YEAR;
  const yearly = role === 'stored' ? mean(discharge(values)) * HOURS_PER_YEAR : net;
  return { yearly, taken: yearly - net };
}

export function viewOf(plant: Plant): PlantView {
  const books = booksOf(plant);
  const flows = books.flows(plant.time);
  const colours = coloursOf(plant, flows);
  const colourOf = (technology: string): string => colours.get(technology) ?? USUAL.supply;
  const loadName = (technology: string, commodity: string): string => {
    const own = books.parts.filter((part) => part.technology === technology);
    if (!own.some(({ asset }) => Object.hasOwn(USUAL, asset.kind))) return titled(technology);
    const rivals = flows.filter(({ kind, bus }) => kind === 'load' && bus === commodity);
    const place = rivals.some((flow) => flow.technology !== technology) ? ` at ${words(technology)}` : '';
    return `${titled(commodity)} load${place}`;
  };
  const named = flows.map((flow): NamedFlow => {
    const { technology, kind, role, bus } = flow;
    const own = kind === 'load' ? INK : colourOf(technology);
    const colour = role === 'unmet' ? ALERT : role === 'curtailed' ? WASTE : own;
    const name = kind === 'load' ? loadName(technology, bus) : titled(technology);
    return { ...flow, name, colour, ...yearlyParts(flow) };
  });
  const groups = new Map<string, NamedFlow[]>();
  for (const flow of named.filter(({ role }) => role !== 'held')) {
    const key = `${flow.bus} ${flow.units}`;
    groups.set(key, [...(groups.get(key) ?? []), flow]);
  }
  const buses = [...groups.values()].map((own): Bus => {
    const [{ bus: commodity, units }] = own;
    const isMinor =
      commodity !== ELECTRICITY &&
      own.every(({ role, isByproduct }) => role === 'bought' || role === 'used' || isByproduct);
    return { commodity, units, amountUnits: amountUnitsOf(units), flows: own, isMinor };
  });
  return { buses, charges: named.filter(({ role }) => role === 'held'), colourOf, loadName };
}

/** An amount of a bus's commodity in a year, such as `387.3 GWh`. */
export function amountText({ amountUnits }: Pick<Bus, 'amountUnits'>, amount: number): string {
  return formatQuantity(amount, amountUnits).replace('**3', '³');
}

/** A flow's label in a legend or a heading, such as `From grid`. */
export function flowLabel({ name, role }: NamedFlow): string {
  if (role === 'bought' || role === 'sold') return `${role === 'bought' ? 'From' : 'To'} ${inSentence(name)}`;
  return role === 'used' ? `${name} takes` : role === 'served' ? `${name} served` : name;
}
