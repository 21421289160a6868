export * from './extremes';
export * from './transposition';
export * from './placeholder';
