export { digestValue, isPlainData } from './digest-value.js';
export { isSampled, judgeEarlierWork, resultsAgree, type Verdict } from './earlier-work.js';
export { changesBetween, digestStudy, isStudyDigest, type StudyDigest } from './study-digest.js';
