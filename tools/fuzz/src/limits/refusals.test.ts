// Each case goes past a limit in docs/limits.md.

import { expect, it } from 'vitest';
import { inChild } from './in-child';

function refusals({ fs, core, mice, cspice, WRITE }, cases) {
  const samples = () => mice.cspice_furnsh('tools/cli/kernels/samples.tm');
  const load = (contents) => {
    const text = typeof contents === 'string' ? `\\begindata\n${contents}\n` : contents;
    core.mountKernel(core.currentContext(), 'kernel', text);
    mice.cspice_furnsh('kernel');
  };
  /** Evaluates a segment after a change to its last word but one, where it keeps a size. */
  const resized = (type, size) => {
    const path = 'tools/conformance/kernels/segment-types.bsp';
    mice.cspice_furnsh(path);
    const [, descriptor] = mice.cspice_spksfs(-1000 * type, 600_000_001);
    const [, [body, center, , , , end]] = mice.cspice_dafus(descriptor, 2, 6);
    const bytes = fs.readFileSync(path);
    bytes.writeDoubleLE(size, (end - 2) * 8);
    load(bytes);
    mice.cspice_spkgeo(body, 600_000_001, 'J2000', center);
  };
  const tools = { core, mice, cspice, WRITE, samples, load, resized };
  return cases.map((source) => {
    try {
      core.withContext(core.createContext(), () => eval(source)(tools));
      return 'no refusal';
    } catch (error) {
      return error instanceof core.SpiceError ? error.message : String(error);
    }
  });
}

function expectRefusals(cases) {
  const messages = inChild(
    refusals,
    cases.map(([, attempt]) => String(attempt)),
  );
  expect(messages).toEqual(cases.map(([message]) => expect.stringMatching(message)));
}

it('refuses text kernels that are too large', () => {
  expectRefusals([
    [/FILETOOLARGE.*67108864/, ({ load }) => load(' '.repeat(2 ** 26))],
    [/at most 250000 assignments/, ({ load }) => load('A = 1\n'.repeat(250_001))],
    [/at most 4000000 values/, ({ load }) => load(`A = (${'1 '.repeat(4_000_001)})`)],
    [/at most 1000000 characters/, ({ load }) => load(`A = '${"''".repeat(3e7)}'`)],
    [/at most 1000000 characters/, ({ load }) => load(`A = ${'\u2212'.repeat(1e6 + 1)}`)],
    [/BADVARNAME.*32 characters/, ({ load }) => load(`${'A'.repeat(33)} = 1`)],
  ]);
});

it('refuses meta-kernels that nest, or whose symbols multiply their size', () => {
  expectRefusals([
    [
      /1000 PATH_SYMBOLS/,
      ({ load }) => {
        const many = `(${"'A' ".repeat(1001)})`;
        load(`PATH_SYMBOLS = ${many} \n PATH_VALUES = ${many} \n KERNELS_TO_LOAD = '$B'`);
      },
    ],
    [/RECURSIVELOADING/, ({ load }) => load("KERNELS_TO_LOAD = 'kernel'")],
    [/32768 characters/, ({ load }) => load(`KERNELS_TO_LOAD = '${'$'.repeat(32_769)}'`)],
    [
      /32768 characters/,
      ({ load }) =>
        load(`PATH_SYMBOLS = 'A' \n PATH_VALUES = '${'a'.repeat(1e6)}'
              KERNELS_TO_LOAD = '${'$A'.repeat(1000)}'`),
    ],
    [
      /16000000 in all/,
      ({ load }) =>
        load(`PATH_SYMBOLS = 'A' \n PATH_VALUES = '${'a'.repeat(16_000)}'
              KERNELS_TO_LOAD = (${"'$A$A' ".repeat(100_000)})`),
    ],
  ]);
});

it('refuses segments, chains and frames that are too deep', () => {
  expectRefusals([
    [/FILECORRUPTED.*1000000000/, ({ resized }) => resized(13, 1e9)],
    [/FILECORRUPTED.*101/, ({ resized }) => resized(21, 101)],
    [
      /CIRCULARCENTERS.*over 1000 bodies/,
      ({ core, mice, load }) => {
        const draft = core.createKernelDraft('SPK');
        const data = { type: 8, degree: 1, firstEpoch: 0, step: 1, states: new Float64Array(12) };
        for (let body = 1; body <= 1002; body++) {
          const header = { name: 'Link', body, center: body - 1, frame: 'J2000', start: 0, end: 1 };
          core.addSpkSegment(core.currentContext(), draft, header, data);
        }
        load(core.draftBytes(draft));
        mice.cspice_spkgeo(1002, 0, 'J2000', 0);
      },
    ],
    [
      /RECURSIONTOODEEP.*6 deep/,
      ({ mice, load }) => {
        for (let id = 5001; id <= 5007; id++) {
          const items = [
            `NAME = 'F${id}'`,
            'CLASS = 5',
            `CLASS_ID = ${id}`,
            'CENTER = 399',
            "RELATIVE = 'J2000'",
            "DEF_STYLE = 'PARAMETERIZED'",
            "FAMILY = 'PRODUCT'",
            "FROM_FRAMES = 'J2000'",
            `TO_FRAMES = '${id === 5001 ? 'B1950' : `F${id - 1}`}'`,
          ];
          load([`FRAME_F${id} = ${id}`, ...items.map((item) => `FRAME_${id}_${item}`)].join('\n'));
        }
        mice.cspice_pxform('F5007', 'J2000', 0);
      },
    ],
  ]);
});

it('refuses strings, sizes and searches that are too long', () => {
  expectRefusals([
    [/1024/, ({ mice, samples }) => (samples(), mice.cspice_str2et('1'.repeat(1e7)))],
    [/4096/, ({ mice, samples }) => (samples(), mice.cspice_timout(0, 'Y'.repeat(1e7)))],
    [/VALUEOUTOFRANGE/, ({ mice, samples }) => (samples(), mice.cspice_et2utc(1e15, 'C', 0))],
    [/MALLOCFAILED.*268435456/, ({ cspice }) => cspice.doubles(2 ** 28 + 1)],
    [/MALLOCFAILED.*16777216/, ({ cspice }) => cspice.SPICECHAR_CELL(2 ** 28, 10)],
    [/MALLOCFAILED.*16777216/, ({ cspice }) => cspice.clearc_c(2 ** 28, 10, [''])],
    [/MALLOCFAILED.*16777216/, ({ mice }) => mice.cspice_polyds([1, 2], 1, 2 ** 28 - 1, 0)],
    [/INVALIDFORMAT.*1000000/, ({ WRITE }) => WRITE('(F1000001.2)', 1)],
    [/INVALIDFORMAT.*67108864/, ({ WRITE }) => WRITE('(999999(999999X, "a"))')],
    [/INVALIDFORMAT.*too deeply/, ({ WRITE }) => WRITE('('.repeat(1e6))],
    [
      /INVALIDSIZE.*500000/,
      ({ mice, samples }) => {
        samples();
        mice.cspice_edterm('UMBRAL', 'SUN', 'MOON', 0, 'IAU_MOON', 'NONE', 'EARTH', 500_001);
      },
    ],
    [
      /INVALIDSTEP/,
      ({ mice, samples }) => {
        samples();
        mice.cspice_gfdist('MOON', 'NONE', 'EARTH', '>', 4e5, 0, 1e-3, 100, [0, 1e8]);
      },
    ],
  ]);
});
