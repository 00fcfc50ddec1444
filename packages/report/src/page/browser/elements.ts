import { element } from '#core/html/browser';

export function shape(
  tag: string,
  attributes: Readonly<Record<string, string | number>>,
  ...children: readonly (Node | string)[]
): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** An entry of a legend. @param look A class of `.swatch`. */
export function legendKey(label: string, colour: string, look: string, tag: string = 'span'): HTMLElement {
  const swatch = element('i', `swatch ${look}`);
  swatch.style.color = colour;
  return element(tag, 'key', swatch, label);
}

const ruler = document.createElement('canvas').getContext('2d')!;

export function textWidth(text: string, font: string = '12px'): number {
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}
