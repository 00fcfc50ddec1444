import { basename } from '#core';
import { inputsOf } from '#data';
import type { Plant } from '#plant';
import type { Block, Section } from '../page/document.js';
import { columnTable, fileFacts } from '../text/file-description.js';

/** How each load, price and weather file of some plants was read, as `plantwright inspect` tells it. */
export function filesSection(plants: readonly Plant[]): Section {
  const all = [...new Set(plants)].flatMap(({ time }) => inputsOf(time));
  const inputs = new Map(all.map((input) => [JSON.stringify([input.file, input.columns]), input]));
  const blocks = [...inputs.values()].flatMap((input): Block[] => [
    { title: basename(input.file), table: [['', 'Read as'], ...fileFacts(input)], half: true },
    {
      title: 'The values that were used',
      table: columnTable(input),
      caption: input.notes.join(' ') || undefined,
      half: true,
    },
  ]);
  return { title: 'Data', intro: 'How each load, price and weather file was read.', blocks };
}
