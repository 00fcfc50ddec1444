export { keepUnfinishedCases } from './sweep-state.js';
