import { hasTestData } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { suiteName } from './case';
import { importSuites, readRecording, suiteModules } from './recordings';
import { replay } from './replay';
import { needsTestData } from './setting';

for (const module of suiteModules()) {
  const suites = await importSuites(module);
  const recording = readRecording(module);

  describe(`${module}:`, () => {
    for (const suite of suites) {
      const scripts = recording.filter((script) => script.suite === suiteName(suite));
      const isSkipped = !hasTestData && [suite, ...scripts].some(needsTestData);

      it.skipIf(isSkipped)(`${suiteName(suite)} gives CSPICE's answers in each flavour`, () => {
        expect(scripts.length, 'nothing is recorded').toBeGreaterThan(0);
        expect(replay(suite, scripts).faults.slice(0, 5)).toEqual([]);
      });
    }
  });
}
