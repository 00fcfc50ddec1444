export { OWN_MODULES } from './own-modules.js';
export { packModule } from './pack-module.js';
