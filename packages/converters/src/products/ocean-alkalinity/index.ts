export { OceanAlkalinityCost, OceanAlkalinityFinance } from './ocean-alkalinity-cost.js';
export { OceanAlkalinity } from './ocean-alkalinity.js';
