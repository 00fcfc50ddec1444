export { steelProject } from './steel-project.js';
