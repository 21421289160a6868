export { bodyCodeOfName, bodyNameOrCode } from './body-names';
