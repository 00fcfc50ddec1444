import { element } from '#core/html/browser';
import type { Outcome, Survey } from '../protocol.js';
import { asShown, shortened } from './fields.js';

type Row = readonly [label: string, pinned: string, present: string];

function rowMaker(
  pinned: Outcome,
  present: Outcome,
): (label: string, read: (outcome: Outcome) => string) => Row {
  return (label, read) => [label, read(pinned), read(present)];
}

/** The values and files in which two designs differ. */
function changedInputs(pinned: Outcome, present: Outcome, { controls, slots }: Survey): Row[] {
  const row = rowMaker(pinned, present);
  return [
    ...controls.map((control) =>
      row(control.label, ({ design }) =>
        shortened(asShown(design.values[control.id] ?? control.written, control)),
      ),
    ),
    ...slots.map(({ id, label, written }) => row(label, ({ design }) => design.files[id]?.name ?? written)),
  ].filter(([, a, b]) => a !== b);
}

/** For paper, which has no controls: what the reader has changed since the page was opened. */
export function changesText(first: Outcome, present: Outcome, survey: Survey): string {
  const changes = changedInputs(first, present, survey).map(
    ([label, was, is]) => `${label}: ${is}, from ${was}.`,
  );
  return changes.length > 0 ? `Changed from the study as it was sent. ${changes.join(' ')}` : '';
}

function rowsOf(pinned: Outcome, present: Outcome, survey: Survey): Row[] {
  const row = rowMaker(pinned, present);
  const labels = new Set([pinned, present].flatMap(({ report }) => report.figures.map(({ label }) => label)));
  const figures = [...labels].map((label) =>
    row(label, ({ report }) => report.figures.find((figure) => figure.label === label)?.value ?? 'none'),
  );
  const checks = row(
    'Checks raised',
    ({ report }) => report.checks?.map(({ id }) => id).join(', ') || 'none',
  );
  return [...changedInputs(pinned, present, survey), ...figures, checks];
}

/** The inputs in which two designs differ, and their figures, side by side. */
export function comparisonTable(pinned: Outcome, present: Outcome, survey: Survey): HTMLElement {
  const line = (tag: string, cells: Row, className: string = ''): HTMLElement =>
    element('tr', className, ...cells.map((cell, i) => element(tag, i > 0 ? 'number' : '', cell)));
  const lines = rowsOf(pinned, present, survey).map((row) =>
    line('td', row, row[1] === row[2] ? '' : 'differs'),
  );
  const heading = element('thead', '', line('th', ['Comparison', 'Pinned', 'This design']));
  return element('div', 'scroll', element('table', '', heading, element('tbody', '', ...lines)));
}
