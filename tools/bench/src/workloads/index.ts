import type { Workload } from '../workload';
import { EPHEMERIS_WORKLOADS } from './ephemeris';
import { KERNEL_FREE_WORKLOADS } from './kernel-free';
import { OBSERVATION_WORKLOADS } from './observation';
import { TIME_WORKLOADS } from './time';

export const WORKLOADS: readonly Workload[] = [
  ...EPHEMERIS_WORKLOADS,
  ...TIME_WORKLOADS,
  ...OBSERVATION_WORKLOADS,
  ...KERNEL_FREE_WORKLOADS,
];
