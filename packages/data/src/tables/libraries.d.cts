/** SheetJS, in its build that reads `.xlsx` alone. */
export function spreadsheets(): typeof import('@e965/xlsx');
export function archives(): typeof import('fflate');
export function xml(): typeof import('saxes');
