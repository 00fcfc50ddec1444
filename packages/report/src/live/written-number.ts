/** The parts of `500 kW`, `6%` or `0.08`. The units keep their leading space. Nothing for any other text. */
export function splitNumber(text: string): { readonly number: number; readonly units: string } | undefined {
  const [, digits, units = ''] =
    /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(\s*[a-z%$/°(].*)?$/i.exec(text.trim()) ?? [];
  return digits === undefined ? undefined : { number: Number(digits), units };
}
