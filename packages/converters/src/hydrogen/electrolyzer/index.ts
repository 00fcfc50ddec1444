export { BasicElectrolyzerCost } from './basic-cost.js';
export { CustomElectrolyzerCost } from './custom-cost.js';
export { PemElectrolyzer } from './pem-electrolyzer.js';
export { PemSimulator, type PemOptions, type PemResult } from './pem-simulator.js';
export { SingliticoElectrolyzerCost } from './singlitico-cost.js';
