export { download } from './download.js';
