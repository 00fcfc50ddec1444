export { copyOf } from './plain-data.js';
export { RecentResults } from './recent-results.js';
