export const MONTHS: readonly string[] = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Such as `4 Jun`, for a time in ms on a UTC calendar. */
export function dayText(time: number): string {
  const date = new Date(time);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** When a step of an outage study begins, such as `4 Jun 10:00`. Step 1 begins a year with no 29 February. */
export function stepDate(step: number, stepHours: number = 1): string {
  const time = Date.UTC(2001, 0, 1) + (((step - 1) * stepHours) % 8760) * 3_600_000;
  return `${dayText(time)} ${new Date(time).toISOString().slice(11, 16)}`;
}

/** Whether a variable's value is a calendar year, which takes no comma. */
export function namesYear(name: string, value: unknown): boolean {
  return (
    /(?<!per_)year$/.test(name) && Number.isInteger(value) && Number(value) >= 1900 && Number(value) <= 2200
  );
}
