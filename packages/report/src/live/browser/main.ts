import { pageData } from '#core/html/browser';
import type { LiveData } from '../protocol.js';
import { LiveView } from './live-view.js';

new LiveView(pageData<LiveData>());

// A browser would open a file that misses its box, and the reader's changes would be lost.
addEventListener('drop', (event) => event.preventDefault());
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('dragenter', ({ dataTransfer }) => {
  const boxes = document.querySelector('.slot')?.closest('details');
  if (!boxes || boxes.open || !dataTransfer?.types.includes('Files')) return;
  boxes.open = true;
  boxes.scrollIntoView({ block: 'nearest' });
});
