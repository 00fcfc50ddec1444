import { InputError } from '../errors.js';

/** The places that `indices` pick in an array of this size. */
export function chosenElements(size: number, indices: number | readonly number[] | undefined): number[] {
  const listed = typeof indices === 'number' ? [indices] : indices && Array.from(indices);
  const elements = (listed ?? Array.from({ length: size }, (_, i) => i)).map((index) => {
    if (Number.isInteger(index) && index >= -size && index < size) return index < 0 ? index + size : index;
    throw new InputError(`the index ${index} is not among its ${size} elements.`);
  });
  if (new Set(elements).size < elements.length) throw new InputError('indices names an element twice.');
  return elements;
}
