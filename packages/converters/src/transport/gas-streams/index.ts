export { GasStreamCombiner } from './gas-stream-combiner.js';
