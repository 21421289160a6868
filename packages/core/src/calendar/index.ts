export { formatTdb } from './date-text';
export type { Calendar } from './days';
