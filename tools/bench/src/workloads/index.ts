import type { Workload } from '../workload';
import { EPHEMERIS_WORKLOADS } from './ephemeris';
import { KERNEL_FREE_WORKLOADS } from './kernel-free';
import { TIME_WORKLOADS } from './time';

export const WORKLOADS: readonly Workload[] = [
  ...EPHEMERIS_WORKLOADS,
  ...TIME_WORKLOADS,
  ...KERNEL_FREE_WORKLOADS,
];
