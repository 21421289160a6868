// Has CSPICE's own writers make a small SPK with every type of segment.

import { rmSync } from 'node:fs';
import { Toolkit } from '@fourspice/conformance/reference';
import { repositoryPath } from '@fourspice/test-support/paths';
import { writeEveryType } from '../src/fixtures/segment-types';
import { Random } from '../src/random';

const path = repositoryPath('tools/conformance/kernels/segment-types.bsp');
const toolkit = new Toolkit();
rmSync(path, { force: true });
writeEveryType(toolkit, new Random('segment-types'), path, [2, 5, 9]);
toolkit.close();
