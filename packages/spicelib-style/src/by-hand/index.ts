export * from './transposition';
