import { execFileSync } from 'node:child_process';
import { repositoryPath } from './paths';

/** What a program in `examples/` prints, run against the built packages as a user's would be. */
export function runExample(name: string, ...argv: string[]): string {
  return execFileSync(process.execPath, ['--import', 'tsx', name, ...argv], {
    cwd: repositoryPath('examples'),
    encoding: 'utf8',
  });
}
