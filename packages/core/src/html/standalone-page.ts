import { host } from '../host/current-host.js';
import { VERSION } from '../version.js';
import { html, type Markup } from './markup.js';

export interface Page {
  /** What `import script from './browser/main.ts?text'` gives. */
  readonly script: string;
  readonly style: string;
  readonly title: string;
  readonly body: Markup;
  /** The script finds it as JSON in the element `#data`. */
  readonly data: unknown;
  /** Whether its script may start a worker from text, in which Ajv, NLopt and HiGHS compile code. Default: false. */
  readonly runsEngine?: boolean;
}

/** One HTML file that holds all it needs. Its policy lets the browser fetch nothing, and run no other script. */
export function standalonePage({ script, style, title, body, data, runsEngine }: Page): string {
  const hash = btoa(String.fromCharCode(...host().sha256().update(script).digest()));
  const engine = runsEngine ? " 'unsafe-eval' 'wasm-unsafe-eval'; worker-src blob:; form-action 'none'" : '';
  return [
    '<!doctype html>',
    '<html lang="en"><head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'${engine}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta name="generator" content="Plantwright ${VERSION}">`,
    html`<title>${title}</title>`.source,
    `<style>${style}</style></head><body>`,
    body.source,
    `<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`,
    `<script>${script}</script></body></html>\n`,
  ].join('\n');
}
