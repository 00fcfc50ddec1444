export { serve, type Port } from './serve.js';
