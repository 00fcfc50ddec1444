import { addInto, maxOf, mean, minOf } from '#core';

/** `btoa` takes a character for each byte, and a call takes only so many arguments. */
function base64Of(bytes: Uint8Array): string {
  let text = '';
  for (let from = 0; from < bytes.length; from += 8192)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(from, from + 8192));
  return btoa(text);
}

/** A trace's values: the means of so many steps, times a factor. */
export function packed(values: Readonly<Float64Array>, factor: number, stride: number): string | number {
  const least = minOf(values);
  if (Number.isFinite(least) && least === maxOf(values)) return least * factor;
  const scaled = new Float64Array(Math.ceil(values.length / stride));
  const means =
    stride === 1 ? values : scaled.map((_, i) => mean(values.subarray(i * stride, (i + 1) * stride)));
  addInto(scaled, means, factor);
  return base64Of(new Uint8Array(new Float32Array(scaled).buffer));
}
