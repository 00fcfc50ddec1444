export { download, type DownloadJob } from './download.js';
