export { SteamReformer, SteamReformerCost } from './steam-reformer.js';
