import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scanSource, SOURCE_LANGUAGES } from '.';

const found = (language, ...lines) =>
  scanSource(lines.join('\n'), language)
    .calls.map(({ name, line }) => `${name}:${line}`)
    .join(' ');
const traps = (language, line) =>
  scanSource(line, language)
    .calls.flatMap((call) => call.traps.map(({ kind, advice }) => `${kind} ${advice}`))
    .join('\n');

describe('C', () => {
  it('skips comments, strings, characters and dead branches', () => {
    expect(
      found(
        'c',
        '/* furnsh_c("a");',
        '   kclear_c(); */ x = dpr_c (); // rpd_c() \\',
        'spd_c();',
        "puts(\"pi_c() \\\" pi_c()\"); c = '\"'; n = 1'000 * twopi_c(); d = 'a';",
        's = R"x(")" pi_c() )x"; hal\\',
        'fpi_c();',
        '#if 0',
        '#ifdef A',
        '#endif',
        'b1900_c();',
        '#else',
        'b1950_c();',
        '#endif',
      ),
    ).toBe('dpr_c:2 twopi_c:4 halfpi_c:5 b1950_c:12');
  });

  it('tells calls from prototypes, members and variables', () => {
    expect(
      found(
        'c',
        'void furnsh_c(const char *file); double pos_c[3], my_c(int);',
        'SpiceDouble',
        'dpr_c(void);',
        '#define DEG dpr_c()',
        'a.pi_c(); SPICEINT_CELL(ids, 9); return rpd_c() * pi_();',
      ),
    ).toBe('dpr_c:4 SPICEINT_CELL:5 rpd_c:5 PI:5');
  });

  it("counts a routine of NAIF's that is passed as a callback", () => {
    expect(found('c', 'gfudb_c(udf_c, mine, step, &within, &result);')).toBe('gfudb_c:1 udf_c:1');
  });

  it("finds pointers into arrays, and argument lists that aren't ours", () => {
    expect(traps('c', 'unorm_c(&s[3], v + 3, &mags[i]);')).toMatch(
      /v1: .*subarray.*\n.*vout: .*subarray.*\n.*refTo/,
    );
    expect(traps('c', 'et2utc_c(et, "C,D", f(1, 2), utc);')).toMatch(/^arguments the call has 4,/);
    expect(traps('c', 'maxd_c(3, a, b, c);')).toBe('');
  });
});

describe('Fortran', () => {
  it('follows fixed form through comments, continuations and card numbers', () => {
    expect(
      found(
        'fortran-fixed',
        "CALL FURNSH('a comment')",
        "      WRITE (*,*) 'it''s CALL KCLEAR",
        "     . PI()', DPR() ! RPD()",
        '   10 IF (OK) CALL SPK'.padEnd(72) + 'MAIN0040',
        '*     a comment between',
        '     1EZR (A, B, C, D, E, F, G)',
        '\tcall kclear',
        '\tx = 1 +',
        '\t1 spd()',
      ),
    ).toBe('DPR:3 SPKEZR:4 KCLEAR:7 SPD:9');
  });

  it('follows free form, also under the extension of fixed form', () => {
    const lines = [
      'program p',
      "call furnsh('a&",
      "  &! b'); x = dpr() &",
      '! note',
      '  * rpd()',
      'end',
    ];
    expect(found('fortran-free', ...lines)).toBe('FURNSH:2 DPR:3 RPD:5');
    expect(found('fortran-fixed', ...lines)).toBe('FURNSH:2 DPR:3 RPD:5');
  });

  it("tells NAIF's functions from arrays, intrinsics and interfaces, unit by unit", () => {
    expect(
      found(
        'fortran-free',
        'subroutine a',
        'interface',
        '  subroutine furnsh(file)',
        '  end subroutine',
        'end interface',
        'real(kind=8) pos(3,3,3), vnorm',
        'real(kind=8), dimension(3) :: det',
        "x = pos(1,2,3) + det(1) + vnorm(v) + scan(s, 'a') + p%pi()",
        'end',
        'double precision function b(m)',
        'b = det(m) + pos(1); call furnsh(f)',
        'end',
      ),
    ).toBe('VNORM:8 DET:11 FURNSH:11');
  });

  it('finds elements passed as arrays, layouts and index bases', () => {
    expect(traps('fortran-free', 'call mxv(m, s(4), v)')).toMatch(
      /^layout .*by columns.*\nelement .*from/,
    );
    expect(traps('fortran-free', 'i = ordi(8, set)')).toMatch(/^index the result: counted from 1/);
  });
});

describe('IDL', () => {
  it('finds procedures and functions in any case, across continued lines', () => {
    const lines = [
      'pro cspice_mine, a ; cspice_kclear',
      "print, 'cspice_pi()', \"it's\", CSPICE_DPR() & cspice_kclear",
      'if ok then cspice_str2et, $ ; the time',
      '  ; a comment',
      "  'a,b', et",
      'mask = "17 & x = cspice_rpd()',
    ];
    expect(found('idl', ...lines)).toBe(
      'cspice_dpr:2 cspice_kclear:2 cspice_str2et:3 cspice_rpd:6',
    );
    expect(traps('idl', lines.join('\n'))).toBe('');
  });
});

describe('MATLAB', () => {
  it('tells transposes from strings, and skips block comments', () => {
    expect(
      found(
        'matlab',
        "x = a' * cspice_dpr + b'; s = 'it''s cspice_pi % '; y = cspice_rpd; % cspice_spd",
        '%{',
        'cspice_kclear',
        '%}',
        'mice_path = 1; z = ... cspice_pi',
        '  mice_spkezr(a, b, c, d, e);',
        'function y = cspice_mine(x)',
      ),
    ).toBe('cspice_dpr:1 cspice_rpd:1 mice_spkezr:6');
  });

  it.each([
    ['[v] = cspice_vhat(a);', /^$/],
    ['[v, m] = ...\n cspice_unorm(a)', /^$/],
    ['x = 2 * cspice_dpr();', /^$/],
    ['if a, v = cspice_vhat(a); end', /const \[x\] =/],
    ['v = 2 * cspice_vhat(a);', /\[0\]$/],
    ["v = cspice_vhat(a)';", /\[0\]$/],
    ['f(1, cspice_vhat(a), 2)', /\[0\]$/],
    ['x = 2 * cspice_dpr;', /parentheses/],
    ['[x] = cspice_dpr();', /drop the brackets/],
  ])('sees how %s takes its result', (line, advice) => {
    expect(traps('matlab', line)).toMatch(advice);
  });
});

it.each(Object.keys(SOURCE_LANGUAGES))(
  'reads any text as %s, and names only lines that exist',
  (language) => {
    const pieces = [
      ...'\n\n\t ()[]{},;:=&$%!#\'"\\*.',
      '/*',
      '//',
      '...',
      '      ',
      'CALL ',
      'vhat',
      'vhat_c',
      'cspice_vhat',
    ];
    const text = fc.array(
      fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 2 })),
      { size: 'large' },
    );
    const holds = (parts) => {
      const source = parts.join('');
      const last = source.split(/[\r\n]/).length;
      return scanSource(source, language).calls.every(({ line }) => line >= 1 && line <= last);
    };
    fc.assert(fc.property(text, holds), { seed: 1, numRuns: 200 });
  },
);
