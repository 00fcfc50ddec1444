export { readMarineFile, type MarineOptions, type MarineQuantity } from './read-marine-file.js';
