export { AutoSizedStorage } from './auto-sized-storage.js';
export { GenericStorage } from './generic-storage.js';
