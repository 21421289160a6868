export { formatTime } from './format-time';
export { formatUtc } from './format-utc';
export { dateToTdb, tdbToDate } from './javascript-date';
export { parseFormalTime, parseTime, parseUtc } from './parse-time';
export { pictureFromSample } from './picture-from-sample';
export {
  getTimeDefault,
  setCenturyStart,
  setStrictTimeParsing,
  setTimeDefault,
} from './time-defaults';
export { convertTimeScale, tdbMinusUtc } from './time-scales';
