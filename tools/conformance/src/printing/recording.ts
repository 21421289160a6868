import { readFileSync, writeFileSync } from 'node:fs';
import type { Flavour } from '@fourspice/catalog';
import { repositoryPath } from '@fourspice/test-support/paths';

/** A case's format, and the text that the language made with it. */
export type PrintedCase = [format: string, text: string];

function pathOf(flavour: Flavour): string {
  return repositoryPath('tools/conformance/recordings/printing', `${flavour}.jsonl`);
}

export function readPrinted(flavour: Flavour): PrintedCase[] {
  const lines = readFileSync(pathOf(flavour), 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line));
}

export function writePrinted(flavour: Flavour, cases: PrintedCase[]): void {
  writeFileSync(pathOf(flavour), cases.map((line) => `${JSON.stringify(line)}\n`).join(''));
}
