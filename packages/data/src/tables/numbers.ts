export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Thousands may be set off by the other mark, a space or an apostrophe. */
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/,
};

/** The finite number that a cell spells with digits, a point and an exponent alone, or NaN. */
export function plainNumber(cell: string): number {
  const value = PLAIN.test(cell) ? Number(cell) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** The finite number that a cell spells with this decimal mark, or NaN. */
export function parseNumber(cell: string, decimal: DecimalMark = '.'): number {
  let text = cell.startsWith('−') ? `-${cell.slice(1)}` : cell;
  if (decimal === '.') return plainNumber(GROUPED['.'].test(text) ? text.replace(/[,\s'’]/g, '') : text);
  if (GROUPED[','].test(text)) text = text.replace(/[.\s'’]/g, '');
  return text.includes('.') ? NaN : plainNumber(text.replace(',', '.'));
}

export function looksNumeric(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell, '.')) || !Number.isNaN(parseNumber(cell, ','));
}

/** The decimal mark that a cell proves, `either` if it is a different number with each, or nothing. */
export function markOf(cell: string): DecimalMark | 'either' | undefined {
  if (!cell.includes('.') && !cell.includes(',')) return undefined;
  const withPoint = !Number.isNaN(parseNumber(cell, '.'));
  const withComma = !Number.isNaN(parseNumber(cell, ','));
  if (withPoint) return withComma ? 'either' : '.';
  return withComma ? ',' : undefined;
}

/** Whether a cell is a usual way to say that a value is missing. */
export function isMissing(cell: string): boolean {
  return /^(|-+|\?|n\/?a|nan|null|none|#.*[!?]|#n\/a)$/i.test(cell);
}

const [MINUS, POINT, ZERO] = ['-', '.', '0'].map((char) => char.charCodeAt(0));
/** Up to here a double holds the digits and their power of ten exactly, so their quotient rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/**
 * Up to 15 digits with an optional minus and point, read in place because weather has 100,000s of them.
 * Anything else is NaN. Only assignments are conditional: V8 would discard the optimized code at the first
 * operation that the earlier cells did not need.
 */
export function shortDecimal(text: string, start: number, end: number): number {
  const minus = Number(text.charCodeAt(start) === MINUS);
  let whole = -0;
  let point = end;
  let earlierPoint = end;
  let isPlain = true;
  for (let at = start + minus; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT) {
      earlierPoint = point;
      point = at;
    } else if (code >= ZERO && code <= ZERO + 9) whole = whole * 10 + (code - ZERO);
    else isPlain = false;
  }
  const hasPoint = Number(point < end);
  const digits = end - start - minus - hasPoint;
  const scale = POWERS_OF_TEN[Math.min(end - point - hasPoint, EXACT_DIGITS)];
  const isExact = isPlain && earlierPoint === end && digits > 0 && digits <= EXACT_DIGITS;
  return (whole * (1 - 2 * minus)) / (isExact ? scale : NaN);
}
