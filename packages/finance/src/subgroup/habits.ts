import { formatQuantity, MATERIAL, type OwnCheck } from '#core';

/** The check for a habit of H2Integrate, if correcting it would change a figure. */
export function habitCheck(
  habit: string,
  { name, value, units = 'unitless' }: { name: string; value: number; units?: string },
  corrected: number,
): OwnCheck[] {
  if (!(Math.abs(corrected - value) > MATERIAL * Math.abs(value))) return [];
  const [right, given] = [corrected, value].map((figure) => formatQuantity(figure, units));
  return [
    {
      id: 'habit',
      message: `${habit}. Without that, ${name} is ${right}, not ${given}. Run with --corrected.`,
    },
  ];
}
