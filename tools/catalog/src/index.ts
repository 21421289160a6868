export * from './describe';
export * from './families';
export * from './forms';
export * from './lacking';
export * from './lookup';
export * from './schema';
