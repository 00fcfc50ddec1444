import { workInMemory } from './work-in-memory.js';

workInMemory().then((text) => postMessage(text));
