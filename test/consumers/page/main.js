import { workInMemory } from './work-in-memory.js';

const show = (id, text) => (document.getElementById(id).textContent = text);

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
worker.addEventListener('message', ({ data }) => show('worker', data));
workInMemory().then((text) => show('page', text));
