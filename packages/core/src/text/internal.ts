export { areEquivalent, toLowerAscii, toUpperAscii } from './comparison';
