export * from './comparison';
export * from './describe';
export * from './families';
export * from './forms';
export * from './lacking';
export * from './lookup';
export * from './samples';
export * from './schema';
