import { basename } from '#core';
import { inputsOf, type TimeGrid } from '#data';
import type { Block, Section } from '../page/document.js';
import { columnTable, fileFacts } from '../text/file-description.js';

/** How each load, price and weather file was read, as `plantwright inspect` tells it. */
export function filesSection(time: TimeGrid): Section {
  const blocks = inputsOf(time).flatMap((input): Block[] => [
    { title: basename(input.file), table: [['', 'Read as'], ...fileFacts(input)], half: true },
    {
      title: 'Its values',
      table: columnTable(input),
      caption: input.notes.join(' ') || undefined,
      half: true,
    },
  ]);
  return { title: 'Input files', blocks };
}
