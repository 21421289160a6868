export type { FileFormat } from './file-format';
export { addComments, type KernelDraft } from './daf/draft';
