import type * as ObservablePlot from '@observablehq/plot';

/** @internal Plot's declarations need d3's, which users do not have. */
export type Plot = typeof ObservablePlot;

export interface FigureOptions {
  /** Default: one that describes the plot. */
  readonly title?: string;
  /** In pixels. Default: 760. */
  readonly width?: number;
  /** Of each panel, in pixels. Default: 300. */
  readonly height?: number;
}

export const FIGURE_KEYS = ['title', 'width', 'height'];

/** @internal */
export interface Figure {
  readonly title: string;
  /** Labels and their colours. */
  readonly legend?: readonly (readonly [string, string])[];
  /** The panels, from the top. */
  readonly panels: (plot: Plot) => readonly ObservablePlot.PlotOptions[];
}

const [MARGIN, LINE, FONT_SIZE] = [64, 22, 12];
/** A generous width for a letter, since no font can be measured here. */
const LETTER_WIDTH = 6.8;

function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function drawLegend(
  legend: NonNullable<Figure['legend']>,
  top: number,
  width: number,
): { parts: string[]; bottom: number } {
  let [x, y] = [MARGIN, top];
  const parts = legend.map(([label, colour]) => {
    const itemWidth = 30 + LETTER_WIDTH * label.length;
    if (x > MARGIN && x + itemWidth > width) [x, y] = [MARGIN, y + LINE];
    const swatch = `<rect x="${x}" y="${y}" width="12" height="12" fill="${colour}"/>`;
    const text = `<text x="${x + 16}" y="${y + 10}">${escapeText(label)}</text>`;
    x += itemWidth;
    return swatch + text;
  });
  return { parts, bottom: legend.length > 0 ? y + LINE : top };
}

/** @internal A figure as the text of an SVG file that needs nothing else. The libraries load on the first call. */
export async function drawFigure(
  { title, legend = [], panels }: Figure,
  options: FigureOptions,
): Promise<string> {
  const [plot, { parseHTML }] = await Promise.all([import('@observablehq/plot'), import('linkedom')]);
  const { document } = parseHTML('<html><body></body></html>');
  const { width = 760, height = 300 } = options;
  const heading = escapeText(options.title ?? title);
  const { parts, bottom } = drawLegend(legend, 36, width);
  const frame = { document, width, height, marginLeft: MARGIN, marginTop: 28, marginBottom: 40 };
  const drawn = panels(plot).map((panel, i) => {
    const svg = plot.plot({ ...frame, ...panel });
    svg.setAttribute('y', String(bottom + i * height));
    svg.setAttribute('font-size', String(FONT_SIZE));
    svg.setAttribute('font-family', 'sans-serif');
    svg.querySelector('style')?.remove();
    return svg.toString();
  });
  const total = bottom + drawn.length * height;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${total}" viewBox="0 0 ${width} ${total}" role="img" color="#222" font-family="sans-serif" font-size="${FONT_SIZE}">`,
    `<title>${heading}</title><rect width="100%" height="100%" fill="white"/>`,
    `<text x="12" y="22" font-size="15" font-weight="bold">${heading}</text>`,
    ...parts,
    ...drawn,
    '</svg>\n',
  ].join('\n');
}
