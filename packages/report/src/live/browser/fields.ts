import { element } from '#core/html/browser';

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
