export { DemandFollowingController } from './demand-following-controller.js';
export { FlexibleDemandController } from './flexible-demand-controller.js';
export { HeuristicController, OpenLoopStorageController } from './load-following-controllers.js';
export { PassThroughController } from './pass-through-controller.js';
