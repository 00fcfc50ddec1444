export { PeakGeneratorController } from './generator-controller.js';
export { PeakHeuristicRule } from './heuristic-rule.js';
export { PeakOptimizedRule } from './optimized-rule.js';
