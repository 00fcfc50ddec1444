export { keepUnfinishedCases } from './sweep-state.js';
export { optimizedNames } from './read-design.js';
