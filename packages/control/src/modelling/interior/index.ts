export { InteriorPoint } from './interior-point.js';
export { NewtonSystem } from './newton-system.js';
export { linksOf, standardFormOf } from './standard-form.js';
export { typicalValues } from './typical-values.js';
