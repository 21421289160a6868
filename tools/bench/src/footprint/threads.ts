import { execFileSync } from 'node:child_process';
import { repositoryPath } from '@fourspice/test-support/paths';
import { median } from '../measure';
import { figure, printHeader, printRow } from '../report';

const EPOCHS = 20_000_000;
const RUNS = 3;

/** Runs the example, which times itself from the start of its first worker. */
function seconds(threads: number): number {
  const run = (): number => {
    const printed = execFileSync(
      process.execPath,
      ['workers.js', String(threads), String(EPOCHS)],
      { cwd: repositoryPath('examples') },
    );
    return Number(/in ([\d.]+) s/.exec(printed.toString())?.[1]);
  };
  return median(Array.from({ length: RUNS }, run));
}

export function measureThreads(): void {
  const [one, two] = [seconds(1), seconds(2)];
  printHeader('Worker threads', 'Million positions a second', 'Gain');
  printRow('1', figure(EPOCHS / one / 1e6), '');
  printRow('2', figure(EPOCHS / two / 1e6), `× ${(one / two).toFixed(2)}`);
}
