export function loadAjv(): typeof import('ajv');
export function loadMatrix(): typeof import('ml-matrix');
