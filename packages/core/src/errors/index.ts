export { SpiceError, type ShortMessage } from './spice-error';
