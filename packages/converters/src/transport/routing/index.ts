export { Combiner } from './combiner.js';
export { Splitter } from './splitter.js';
export { Summer } from './summer.js';
export { Cable, Pipe, Transporter } from './transporter.js';
