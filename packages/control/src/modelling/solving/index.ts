// The parts of the modelling layer on which the sizer builds its own search.
export type { Backend } from '../backend.js';
export { boundsOf, copyBounds } from '../bounds.js';
export { HighsBackend } from './highs-backend.js';
export { graphOf } from '../network/graph.js';
export { NetworkBackend } from '../network/network-backend.js';
export { minimizeInTurn } from './objectives.js';
export type { ProgramArrays } from '../program-arrays.js';
export { reduceProgram, type ColumnBounds, type ReducedProgram } from '../reduced-program.js';
export { Solution } from '../solution.js';
export { SparseProgram } from '../sparse-program.js';
