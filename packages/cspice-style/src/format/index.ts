/**
 * C's way of printing, so that a port's output can be compared with the original's.
 *
 * @packageDocumentation
 */

export { sprintf, type Printable } from './sprintf';
