export { SteamElectrolyzerCost } from './steam-electrolyzer-cost.js';
export { SteamElectrolyzer } from './steam-electrolyzer.js';
