export * from './calls';
export * from './differences';
export * from './spellings';
export * from './value-text';
