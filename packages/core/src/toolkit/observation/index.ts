export * from './outlines';
export * from './reports';
export * from './superseded';
export * from './surface-lists';
export * from './surface-points';
