import { readdirSync } from 'node:fs';
import { de421Path } from '@fourspice/conformance/reference';
import { hasTestData, repositoryPath, testDataPath } from '@fourspice/test-support/paths';

const LEAP_SECONDS = repositoryPath('tools/cli/kernels/leapseconds.tls');

/** NAIF's own file where the test data are at hand. */
export const TEXT_PCK = hasTestData
  ? testDataPath('kernels/generic/pck00010.tpc')
  : repositoryPath('tools/cli/kernels/planets.tpc');

export const PLANETARY = [LEAP_SECONDS, TEXT_PCK, de421Path()];

const cassini = testDataPath('kernels/cassini');
export const CASSINI = hasTestData
  ? [
      LEAP_SECONDS,
      ...readdirSync(cassini)
        .sort()
        .map((name) => `${cassini}/${name}`),
    ]
  : [];

/** 2017 Mar 20, in TDB seconds past J2000. */
export const START = 543240069;
export const MINUTE = 60;
export const YEAR = 31557600;
