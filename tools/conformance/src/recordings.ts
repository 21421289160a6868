import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { repositoryPath } from '@fourspice/test-support/paths';
import type { Script, Suite } from './case';
import { parse, stringify } from './json';

/** One line of a recording. */
export interface RecordedScript extends Script {
  readonly suite: string;
}

/** The modules of `suites/`. Each exports `suites`, and has a recording of its own name. */
export function suiteModules(): string[] {
  return readdirSync(repositoryPath('tools/conformance/src/suites'))
    .filter((name) => name.endsWith('.ts'))
    .map((name) => name.slice(0, -'.ts'.length));
}

export async function importSuites(module: string): Promise<readonly Suite[]> {
  return ((await import(`./suites/${module}.ts`)) as { suites: Suite[] }).suites;
}

function recordingPath(module: string): string {
  return repositoryPath('tools/conformance/recordings', `${module}.jsonl`);
}

export function readRecording(module: string): RecordedScript[] {
  if (!existsSync(recordingPath(module))) return [];
  const lines = readFileSync(recordingPath(module), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => parse(line) as RecordedScript);
}

export function writeRecording(module: string, scripts: readonly RecordedScript[]): void {
  writeFileSync(recordingPath(module), scripts.map((script) => `${stringify(script)}\n`).join(''));
}
