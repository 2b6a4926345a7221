export { type ClientOptions, SchedulerClient } from './client/client.js';
export { SiteClient } from './client/site-client.js';
export { Cell } from './core/cell.js';
export type { CellOptions, ClassOptions } from './core/config/options.js';
export { InputError, Refusal } from './core/input-error.js';
export type { Arrival, Decision, Grant, SlotReport } from './core/messages.js';
export type { Candidate, Rule } from './core/rules/rule.js';
export type { RunResult } from './sim/results/run-result.js';
export { type SimulateOptions, simulate } from './sim/simulate.js';
