import { pageData } from '#core/html/browser';
import type { Chart } from '../charts.js';
import { ChartSet } from './chart-set.js';

new ChartSet(document.body).show(pageData<Chart[]>());
