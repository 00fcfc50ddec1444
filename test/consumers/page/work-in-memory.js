import { MemoryHost, setHost } from 'plantwright';
import * as liquefier from '../examples/custom-technology/liquefier.ts';
import { work } from '../work.js';

const texts = import.meta.glob(
  ['../examples/{price-arbitrage,custom-technology}/*.{yaml,csv}', '../examples/weather/*goes*.csv'],
  { query: '?raw', import: 'default', eager: true },
);

export function workInMemory() {
  const files = Object.fromEntries(Object.entries(texts).map(([path, text]) => [path.slice(3), text]));
  setHost(new MemoryHost({ files, modules: { 'examples/custom-technology/liquefier.ts': liquefier } }));
  return work().then(JSON.stringify, (error) => JSON.stringify({ failure: `${error}\n${error.stack}` }));
}
