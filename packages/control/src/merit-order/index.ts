export { dispatchByMerit } from './dispatch-by-merit.js';
