// `plantwright/converters`: the technologies, and the stores of the adapter for H2Integrate 0.7.
export * from '../../converters/src/index.js';
export { Battery } from '#plant/h2integrate-07/battery';
export { AutoSizedStorage, GenericStorage } from '#plant/h2integrate-07/stores';
