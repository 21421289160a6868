// Usage: conformance [--record | --page] [--count N] [--seed TEXT] [--faults N]
//                    [--only ROUTINE]... [MODULE...]

import { parseArgs } from 'node:util';
import { hasTestData } from '@fourspice/test-support/paths';
import { writeAccuracyPage, type Finding } from './accuracy-page';
import { scriptsOf, suiteName, type Suite } from './case';
import { Random } from './random';
import { record } from './record';
import { importSuites, suiteModules, writeRecording, type RecordedScript } from './recordings';
import { replay } from './replay';
import { needsTestData } from './setting';

const RECORDED_SAMPLES = 3;
const FAULT_LENGTH_SHOWN = 900;

const { values: options, positionals } = parseArgs({
  options: {
    record: { type: 'boolean' },
    page: { type: 'boolean' },
    count: { type: 'string', default: '100' },
    seed: { type: 'string', default: String(Date.now()) },
    faults: { type: 'string', default: '3' },
    only: { type: 'string', multiple: true },
  },
  allowPositionals: true,
});

const findings: Finding[] = [];

function run(suite: Suite): RecordedScript[] {
  const name = suiteName(suite);
  const random = new Random(options.record ? name : name + options.seed);
  const count = options.record ? (suite.samples ?? RECORDED_SAMPLES) : Number(options.count);
  const scripts = record(suite, scriptsOf(suite, random, count));
  const { relative, absolute, faults } = replay(suite, scripts);
  findings.push({ suite, cases: scripts.length, relative, absolute, faults });
  const worst = `${relative.toExponential(1)}${absolute > 0 ? `, ${absolute.toExponential(1)} absolute` : ''}`;
  const verdict = faults.length > 0 ? `  ${faults.length} FAULTS` : '';
  if (!options.record || verdict)
    console.log(
      `${name.padEnd(48)} ${String(scripts.length).padStart(5)} cases  ${worst}${verdict}`,
    );
  for (const fault of faults.slice(0, Number(options.faults)))
    console.log(`    ${fault.slice(0, FAULT_LENGTH_SHOWN)}`);
  if (verdict) process.exitCode = 1;
  return scripts.map((script) => ({ suite: name, ...script }));
}

if (options.record && (options.only || !hasTestData)) {
  throw new Error('A recording is of a whole module, and needs the test data.');
}
if (!options.record)
  console.log(`Worst relative error against CSPICE, with --seed ${options.seed}`);
for (const module of positionals.length > 0 ? positionals : suiteModules()) {
  const suites = (await importSuites(module))
    .filter(({ routine }) => options.only?.includes(routine) ?? true)
    .filter((suite) => hasTestData || !needsTestData(suite));
  const recorded = suites.flatMap(run);
  if (options.record) writeRecording(module, recorded);
}
if (options.page) {
  await writeAccuracyPage(
    findings,
    `npm run conformance -- --page --count ${options.count} --seed ${options.seed}`,
  );
}
