export { LiveSession } from './engine/live-session.js';
export { PageHost, type Libraries } from './engine/page-host.js';
export { surveyOf } from './engine/survey.js';
export { LIVE_FILE, livePage } from './live-page.js';
export type { LiveData, PackedModule, PackedStudy } from './protocol.js';
