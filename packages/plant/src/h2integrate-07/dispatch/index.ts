export { OptimizedController } from './optimized-controller.js';
