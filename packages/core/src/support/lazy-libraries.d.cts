export function loadAjv(): typeof import('ajv');
export function loadMatrix(): typeof import('ml-matrix');
/** SheetJS, in its build that reads `.xlsx` alone. */
export function loadSpreadsheets(): typeof import('@e965/xlsx');
export function loadZip(): typeof import('fflate');
export function loadXml(): typeof import('saxes');
