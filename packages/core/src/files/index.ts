export type { FileFormat } from './file-format';
