export type { Matrix, ReadonlyMatrix, ReadonlyVector, Vector } from './types';
