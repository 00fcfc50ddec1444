import { html, standalonePage } from '../html/index.js';
import type { Problem } from '../problem/problem.js';
import script from './browser/main.ts?text';
import style from './browser/style.css?text';
import { describeComponents } from './describe-components.js';

export interface DiagramOptions {
  /** Default: `Connections`. */
  readonly title?: string;
}

/**
 * An N² diagram of a problem that is set up, as the text of an HTML file that needs nothing else.
 * It shows the hierarchy, run order, connections, cycles and unconnected inputs, with the present values.
 */
export function connectionDiagram(problem: Problem, { title = 'Connections' }: DiagramOptions = {}): string {
  const components = describeComponents(problem);
  const inputs = components.flatMap((component) => component.inputs);
  const connected = inputs.filter(({ source }) => source).length;
  const counts = {
    Components: components.length,
    Connections: connected,
    Cycles: new Set(components.flatMap(({ cycle }) => cycle ?? [])).size,
    'Unconnected inputs': inputs.length - connected,
  };
  const body = html`<header>
<h1>${title}</h1>
<p id="counts">${Object.entries(counts)
    .map(([name, count]) => `${name}: ${count}`)
    .join(' · ')}</p>
<p class="tools"><input id="search" type="search" placeholder="Find a component or variable" aria-label="Find a component or variable">
<button id="expand">Expand all</button> <button id="collapse">Collapse all</button>
<span><i class="forward"></i>feeds forward</span> <span><i class="back"></i>feeds back</span>
<span><i class="cycle"></i>cycle</span> <span><i class="loose"></i>unconnected inputs</span></p>
</header>
<main><div id="diagram"></div><aside id="details">
<p>Components run from the top down. A mark passes values from the component of its row to that of its column.</p>
<p>Choose a component or a mark to see its variables, and a group to fold it.</p>
</aside></main>`;
  return standalonePage({ script, style, title, body, data: components });
}
