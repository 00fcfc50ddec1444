// Colours that stay apart for the colour-blind: those of Okabe and Ito, "Color Universal Design" (2008), then
// Paul Tol's muted scheme, "Colour Schemes" (SRON/EPS/TN/09-002).

/** The usual colour of each kind of technology. */
export const USUAL = {
  solar: '#e69f00',
  wind: '#56b4e9',
  store: '#009e73',
  converter: '#cc79a7',
  source: '#0072b2',
  supply: '#7d8791',
} as const;

export const INK = '#1c2733';
/** For what is curtailed or lost. */
export const WASTE = '#ccd2d8';
/** Kept for what falls short. */
export const ALERT = '#d55e00';

/** For a second technology of a kind, and for series that are no technology's. */
export const SPARE: readonly string[] = ['#332288', '#999933', '#882255', '#f0e442', '#117733', '#aa4499'];
