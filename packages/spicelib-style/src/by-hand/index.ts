export * from './transposition';
export * from './placeholder';
