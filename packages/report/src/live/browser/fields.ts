import { element } from '#core/html/browser';
import type { Control } from '../protocol.js';
import { splitNumber } from '../written-number.js';

/** @param name What a screen reader calls it. */
export function input(type: string, name: string): HTMLInputElement {
  const made = Object.assign(document.createElement('input'), { type, autocomplete: 'off' });
  made.setAttribute('aria-label', name);
  return made;
}

export function button(text: string, onPress: () => void): HTMLButtonElement {
  const made = element('button', '', text) as HTMLButtonElement;
  made.addEventListener('click', onPress);
  return made;
}

/** A chosen size has many more digits than a reader needs. */
export function shortened(text: string): string {
  return text.replace(/\d+\.\d{6,}/g, (digits) => String(Number(Number(digits).toPrecision(5))));
}

/** A bare number of the study as the reader sees it: `8%` for a share of 0.08, and `6000 kW` for 6000. */
export function asShown(text: string, { impliedUnits }: Control): string {
  const parts = splitNumber(text);
  if (!impliedUnits || parts?.units !== '') return text;
  return impliedUnits === '%'
    ? `${Number((100 * parts.number).toPrecision(12))}%`
    : `${text} ${impliedUnits}`;
}

/** The reverse of `asShown`. Other units stay, for the study to refuse. */
export function asWritten(text: string, { impliedUnits }: Control): string {
  const number =
    impliedUnits && text.endsWith(impliedUnits) && splitNumber(text.slice(0, -impliedUnits.length));
  if (!number || number.units !== '') return text;
  return String(impliedUnits === '%' ? Number((number.number / 100).toPrecision(12)) : number.number);
}
