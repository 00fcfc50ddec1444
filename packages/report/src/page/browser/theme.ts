import { SPARE, USUAL } from '../../text/colours.js';

export { ALERT, INK } from '../../text/colours.js';
export const MUTED = '#8894a0';

const COLOURS = [USUAL.source, USUAL.solar, USUAL.store, USUAL.converter, USUAL.wind, ...SPARE];

/** For what has no colour of its own. */
export function colourAt(index: number): string {
  return COLOURS[index % COLOURS.length];
}

export const PLOT_STYLE = { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' };
