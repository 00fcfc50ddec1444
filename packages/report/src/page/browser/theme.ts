export const INK = '#1c2733';
export const MUTED = '#8894a0';
export const ALERT = '#d1342b';

/** Red is kept for what falls short. */
const COLOURS = [
  '#2f6fb3',
  '#eaa93a',
  '#2a9d8f',
  '#8a63b8',
  '#9aa5b1',
  '#a0694b',
  '#d97aa8',
  '#7fb8e0',
  '#8aa63c',
  '#24466b',
];

export function colourAt(index: number): string {
  return COLOURS[index % COLOURS.length];
}

export const PLOT_STYLE = { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' };
