import type { Size } from '#converters/assets';
import { InputError } from '#core';

export function fixedSize(size: Size, name: string): number {
  if (typeof size === 'number') return size;
  throw new InputError(`'${name}' has a size to be chosen, but dispatch by rules needs every size fixed.`);
}
