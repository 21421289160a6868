// Usage, in a built library's folder: api-reports [--update]

import { mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

interface Manifest {
  name: string;
  exports: Record<string, { types?: string }>;
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;
const name = manifest.name.split('/')[1];
const isUpdate = process.argv.includes('--update');
const ignored = { logLevel: ExtractorLogLevel.None };

mkdirSync('api', { recursive: true });
for (const [subpath, { types }] of Object.entries(manifest.exports)) {
  if (!types || subpath === './internal') continue;
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types),
      // What a facade re-exports from core is part of its own promise.
      bundledPackages: ['@fourspice/core'],
      compiler: {
        overrideTsconfig: { extends: resolve('../../tsconfig.base.json'), files: [resolve(types)] },
      },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name + subpath.slice(1).replace('/', '-'),
        reportFolder: resolve('api'),
        reportTempFolder: resolve('temp'),
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: ignored },
        tsdocMessageReporting: { default: ignored },
      },
    },
  });
  if (!Extractor.invoke(config, { localBuild: isUpdate }).succeeded) {
    console.error(`The API of ${manifest.name} has changed. If that is meant, run: npm run api`);
    process.exitCode = 1;
  }
}
