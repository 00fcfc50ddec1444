export { AtbWindCost } from './atb-wind-cost.js';
export { designedPowerCurve, type TurbineDesign } from './turbines/designed-power-curve.js';
export { hubWeather, type HubWeather, type HubWeatherOptions } from './farm/hub-weather.js';
export { gridLayout, type GridLayoutOptions, type Layout } from './turbines/layout.js';
export type { PowerCurve } from './turbines/power-curve.js';
export { efficiencyAfter } from './sam/losses.js';
export { SAM_TURBINES } from './sam/settings.js';
export { WindFarm } from './wind-farm.js';
export { windFarmPower, type WakeOptions, type WindFarmSpec } from './farm/wind-farm-power.js';
