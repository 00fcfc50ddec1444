export type { FigureOptions } from './figure.js';
export { plotFrontier, type FrontierMark, type FrontierOptions } from './frontier.js';
export { plotEueHeatMap } from './heat-map.js';
export { plotMetricDistribution, type DistributionOptions } from './metric-distribution.js';
export { plotOutageDispatch } from './outage-dispatch.js';
export { plotSurvival } from './survival-curve.js';
