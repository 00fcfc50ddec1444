// What the other packages import as #core. Users see only index.ts.
export * from './framework.js';
export type { Reject } from './config/configured-component.js';
export { describeExpected, showValue, validKeys } from './config/describe-violation.js';
export * from './config/origin.js';
export { configFault, validateConfig } from './config/validate.js';
export { FatalError, faultsOf, messageOf } from './errors.js';
export { MATERIAL, placedCheck } from './model/check.js';
export { portsOf, stateOf } from './model/component.js';
export type { Source, Step } from './execution/graph.js';
export type { ReadyModel } from './problem/ready-model.js';
export { readersOf } from './model/port.js';
export { clamp, dot, interpolate, quantile } from './support/arrays.js';
export { totalOf } from './execution/totals.js';
export { columnHeading, csvRow } from './support/csv.js';
export { checkFormatVersion } from './config/format-version.js';
export { hourRanges } from './support/hour-ranges.js';
export { renewalsOf, replacementLeft, type Renewals } from './support/renewals.js';
export { nearMiss, suggest } from './support/suggest.js';
export * from './host/index.js';
export { amountUnitsOf } from './units/amount-units.js';
export { unitConversion, unitsAreCompatible } from './units/conversion.js';
export { formatNumber, formatPercent, formatQuantity, readableUnits } from './units/format.js';
export { HOURS_PER_YEAR } from './units/definitions.js';
export { BUILD, VERSION } from './version.js';
export type { Assignment } from './problem/variable-access.js';
export {
  codeOf,
  importedFile,
  rememberModule,
  sourceFile,
  withImportedFiles,
} from './support/module-files.js';
/** @internal Their types come from libraries that users do not install. */
export { loadSpreadsheets, loadXml, loadZip } from './support/lazy-libraries.cjs';
export { MemoryHost } from './host/memory-host.js';
