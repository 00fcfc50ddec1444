import { element } from '#core/html/browser';
import type { Control } from '../protocol.js';
import { splitNumber } from '../written-number.js';
import { asShown, asWritten, input, shortened } from './fields.js';

/** From zero to twice a value, in about a hundred round steps. Nothing if the value gives no scale. */
function rangeAround(
  value: number,
  units: string,
  isWhole: boolean,
): [max: number, step: number] | undefined {
  const scale = value || (units.trim() === '%' ? 10 : 0);
  if (!(scale > 0)) return undefined;
  const decade = 10 ** Math.floor(Math.log10(scale / 40));
  const round = [5, 2, 1].map((digit) => digit * decade).find((step) => step <= scale / 40) ?? decade;
  const step = Number(Math.max(round, isWhole ? 1 : 0).toPrecision(1));
  return [Number((step * Math.ceil((2 * scale) / step)).toPrecision(12)), step];
}

/** A number's slider, and its field, which also takes a value with other units. */
export class ControlRow {
  readonly element: HTMLElement;
  readonly #field: HTMLInputElement;
  readonly #slider: HTMLInputElement;
  readonly #unitsLabel = element('span', 'units');
  readonly #hold: HTMLInputElement | undefined;
  #units: string | undefined;

  /** @param isHeld Whether a choice of sizes leaves it alone, until the reader says otherwise. */
  constructor(
    readonly control: Control,
    isHeld: boolean,
    onChange: (text: string) => void,
  ) {
    const { label, isChoosable } = control;
    this.#field = input('text', label);
    this.#slider = input('range', `${label} slider`);
    this.#hold = isChoosable
      ? Object.assign(input('checkbox', `Hold ${label}`), { checked: isHeld })
      : undefined;
    const hold = this.#hold ? [element('label', 'hold', this.#hold, 'hold')] : [];
    const named = element('label', 'named', element('span', '', label), this.#field, this.#unitsLabel);
    this.element = element('div', 'control', named, element('div', 'sliding', this.#slider, ...hold));
    if (control.meaning) named.title = control.meaning;
    const change = (typed: string): void => {
      const text = splitNumber(typed)?.units === '' ? `${typed}${this.#units ?? ''}` : typed;
      this.show(text);
      onChange(asWritten(text, control));
    };
    this.#slider.addEventListener('input', () => change(this.#slider.value));
    this.#field.addEventListener('change', () => change(this.#field.value.trim()));
  }

  get isToBeChosen(): boolean {
    return this.control.variable !== undefined || this.#hold?.checked === false;
  }

  show(given: string): void {
    const text = asShown(given, this.control);
    const parts = splitNumber(text);
    this.#field.value = shortened(parts ? String(parts.number) : text);
    if (!parts) return;
    const { number, units } = parts;
    if (units !== this.#units || this.#slider.hidden || number > Number(this.#slider.max)) {
      const { written, group } = this.control;
      const counts =
        /^\s*(year|month)s?$/.test(units) ||
        (units !== '%' && group !== 'Prices' && /^[1-9]\d*$/.test(written));
      const [max, step] = rangeAround(number, units, counts) ?? [];
      Object.assign(this.#slider, { hidden: max === undefined, max, step });
    }
    this.#units = units;
    this.#unitsLabel.textContent = units.trim();
    this.#slider.value = String(number);
    this.#slider.setAttribute('aria-valuetext', shortened(text));
  }
}
