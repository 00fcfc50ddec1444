export { OptimizedRule } from './optimized-rule.js';
