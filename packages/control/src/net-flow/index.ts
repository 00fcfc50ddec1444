export { NetFlowAutoSizedStore } from './auto-sized-store.js';
export { FlexibleLoad, Load } from './load.js';
export { NetFlowBattery } from './net-flow-battery.js';
export { NetFlowStore } from './net-flow-store.js';
export { FollowingRule, PlannedRule, SetPointRule } from './open-loop-rules.js';
