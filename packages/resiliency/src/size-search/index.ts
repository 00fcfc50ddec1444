export { LimitSearch, type LimitedDesign, type LimitSettings } from './limit-search.js';
export { MOST_FAMILIES, MOST_SIZES, type Evaluation, type SizeRange, type SizingSubject } from './subject.js';
