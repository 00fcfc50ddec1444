export * from './framework.js';
export type * from './config/field-types.js';
export { connectionDiagram, type DiagramOptions } from './diagram/connection-diagram.js';
export type {
  Executor,
  ModuleExport,
  Outcome,
  RunOptions,
  SessionRunOptions,
  Session,
  Task,
  TaskHost,
  TaskRunner,
  TaskStarter,
} from './host/executor.js';
export { InProcessExecutor, localExecutor, ThreadExecutor } from './executors/index.js';
export type { CaseLimits, ThreadOptions } from './executors/index.js';
export * from './drivers/public.js';
export { BalanceComponent, type BalanceOptions } from './model/balance-component.js';
export { TableComponent, type TableDefinition, type TableValues } from './model/table-component.js';
export type { CheckPartialsOptions, PartialsCheck } from './problem/check-partials.js';
export type { Totals, TotalsOptions } from './problem/totals.js';
export { CsvRecorder } from './recorders/csv-recorder.js';
export { MemoryRecorder } from './recorders/memory-recorder.js';
export type { Case, CaseColumn, CaseValue, Recorder } from './recorders/recorder.js';
export { NewtonSolver, type NewtonOptions } from './solvers/newton.js';
export { host, setHost } from './host/current-host.js';
export type { FileInfo, FileStore, Host, Paths } from './host/host.js';
export { MemoryHost, type MemoryHostOptions } from './host/memory-host.js';
