export { tdbToTicks, ticksToTdb } from './clock';
export { clockPartitions, type ClockPartition } from './clock-definition';
export {
  formatClockCount,
  formatClockTicks,
  formatClockTime,
  parseClockCount,
  parseClockTicks,
  parseClockTime,
} from './clock-strings';
