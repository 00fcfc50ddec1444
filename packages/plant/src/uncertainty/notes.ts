import type { UncertainFigure } from './findings.js';
import type { CaseResult } from './run-cases.js';

/** The base case, but for one level of one variable. */
export interface TriedLevel extends CaseResult {
  readonly label: string;
}

const UNMET_MEANS = ' A load goes short in those, and their costs are only for what is served.';

/** Whatever would make the percentiles or the tornado chart mislead, in sentences. */
export function notesOn(
  base: CaseResult,
  tried: readonly { readonly name: string; readonly levels: readonly TriedLevel[] }[],
  samples: readonly CaseResult[],
  figures: readonly UncertainFigure[],
): string[] {
  const notes: string[] = [];
  const of = (count: number): string => `${count} of ${samples.length} samples`;
  const failed = samples.filter(({ error }) => error);
  if (failed.length > 0)
    notes.push(
      `${of(failed.length)} failed and are left out, so the percentiles may be too hopeful. The first said: ${failed[0].error}`,
    );
  for (const { name, percentiles } of figures) {
    const lacking = samples.length - failed.length - (percentiles?.samples ?? 0);
    if (lacking > 0) notes.push(`${of(lacking)} have no ${name}, and are left out of its percentiles.`);
  }
  const alone = tried.flatMap(({ name, levels }) => levels.map((level) => ({ name, ...level })));
  for (const id of new Set([...samples, ...alone].flatMap(({ checks }) => checks))) {
    const raises = ({ checks }: CaseResult): boolean => checks.includes(id);
    if (id === 'habit' || (raises(base) && id !== 'unmet-demand')) continue;
    const count = samples.filter(raises).length;
    const levels = alone.filter(raises).map(({ name, label }) => `${name} at ${label}`);
    const where = count > 0 ? `in ${of(count)}` : `with ${levels.join(', ')}`;
    notes.push(`The check ${id} is raised ${where}.${id === 'unmet-demand' ? UNMET_MEANS : ''}`);
  }
  for (const { name, label, error } of alone)
    if (error) notes.push(`The case with ${name} at ${label} failed: ${error}`);
  for (const { name, levels } of tried) {
    const isIdle = levels.every((level) =>
      figures.every((figure) => level.figures[figure.name] === figure.base),
    );
    if (isIdle) notes.push(`On its own, ${name} changes none of these figures.`);
  }
  return notes;
}
