export * from './extremes';
export * from './transposition';
