export { bodyCodeOfName, bodyNameOrCode } from './body-names';
export { describeBody } from './body-names';
