import { clearKernels, currentContext, loadKernel } from '@fourspice/core';
import { median, race, spread, type Samples } from './measure';
import { NativePeer } from './peers/native';
import { timeOtherPeers } from './peers/processes';
import { duration, figure, printHeader, printRow } from './report';
import type { Inputs, Workload } from './workload';

/** Sums of many results differ by their rounding, and by the order in which they are added. */
const SUM_TOLERANCE = 1e-7;

export function setUp(workload: Workload, count = workload.count): Inputs {
  clearKernels(currentContext());
  for (const kernel of workload.kernels) loadKernel(currentContext(), kernel);
  return { count, ...workload.inputs(count) };
}

function requireAgreement(
  { routine }: Workload,
  native: Samples,
  others: readonly (Samples | undefined)[],
): void {
  for (const other of others) {
    if (other && !(Math.abs(other.sum - native.sum) <= SUM_TOLERANCE * Math.abs(native.sum))) {
      throw new Error(
        `The results of ${routine} add up to ${other.sum}, and CSPICE's to ${native.sum}.`,
      );
    }
  }
}

/** Prints the time of each workload, and how many times as fast we are as each peer. */
export function compareSpeeds(workloads: readonly Workload[], isNativeOnly: boolean): void {
  const nativePeer = new NativePeer();
  printHeader(
    'Workload',
    'Call',
    'Fourspice',
    'Native',
    '× native',
    'Target',
    '× tspice add-on',
    '× tspice Wasm',
    '× cyice',
  );
  for (const workload of workloads) {
    const inputs = setUp(workload);
    const { entries } = workload;
    const [native, ...rest] = race([
      nativePeer.prepare(workload, inputs),
      ...entries.map((entry) => entry.prepare(inputs)),
    ]);
    const peers = isNativeOnly ? [] : timeOtherPeers(workload, inputs);
    requireAgreement(workload, native, [...rest, ...peers]);

    const calls = workload.isOneCall ? 1 : inputs.count;
    const time = ({ milliseconds }: Samples): string =>
      `${duration(median(milliseconds) / calls)} ±${Math.round(100 * spread(milliseconds))}%`;
    entries.forEach(({ label, target }, i) => {
      const ratio = (peer: Samples): number =>
        median(peer.milliseconds) / median(rest[i].milliseconds);
      const others = peers.map((peer) => (peer ? figure(ratio(peer)) : ''));
      const verdict = ratio(native) >= target ? String(target) : `${target}, missed`;
      printRow(
        workload.title,
        `\`${label}\``,
        time(rest[i]),
        time(native),
        figure(ratio(native)),
        verdict,
        ...others,
      );
    });
  }
}
