/**
 * Works out what each token of a time string means, from the shape alone, by the rules in the
 * appendix of NAIF's "Time" Required Reading. The roles of numbers are `Y` year, `m` month, `D` day
 * of the month, `y` day of the year, `H` hour, `M` minute, `S` second and `J` Julian date.
 */

export interface Reading {
  /** One role for each token, blank for punctuation; empty where a token is left without one. */
  readonly roles: string;
  /** Why the tokens don't make up one instant, if they don't. */
  readonly problem: string | undefined;
}

const INCOMPLETE = 'it needs one year, and either a month and a day or a day of the year';
const STRAY_DELIMITER = 'it has a stray delimiter';

const CLOCK = 'i:[in]|i:i:[in]';
const HOUR_OR_CLOCK = `[in]|${CLOCK}`;
const ANY_TIME = `i{0,2}[in]|${CLOCK}`;

/** A pattern, whose group is the time of day, and the roles of the numbers outside that group. */
type Form = readonly [pattern: string, dateRoles: string];

function isoForms(): Form[] {
  return [
    [`[Yi]-i-it(${HOUR_OR_CLOCK}|)`, 'YmD'],
    [`[Yi]-it(${HOUR_OR_CLOCK}|)`, 'Yy'],
  ];
}

function otherForms(): Form[] {
  return [
    [`(?:Y-i/|Y-?id|iid)(${CLOCK}|)`, 'Yy'],
    [`i-i[/d](${CLOCK})`, 'Yy'],
    [`(?:i-Y/|i-?Yd)(${CLOCK}|)`, 'yY'],
    [`(?:Yii|imi)(${ANY_TIME}|)`, 'YmD'],
    [`Ymi(${HOUR_OR_CLOCK}|)`, 'YmD'],
    ['(?:Yin|Ymn|imn)()', 'YmD'],
    [`iim(${ANY_TIME}|)`, 'YDm'],
    [`Yim(${HOUR_OR_CLOCK}|)`, 'YDm'],
    ['[Yi]nm()', 'YDm'],
    [`mii(${ANY_TIME}|)`, 'mDY'],
    [`[im]iY(${HOUR_OR_CLOCK}|)`, 'mDY'],
    [`(?:i-i-Y|i/i/[Yi])[-,]?(${CLOCK}|)`, 'mDY'],

    [`(${CLOCK})[-,]?(?:i-i-Y|i/i/[Yi]|miY)`, 'mDY'],
    [`mi(${CLOCK})Y`, 'mDY'],
    ['(?:inY|mnY|mni)()', 'mDY'],
    [`imY(${HOUR_OR_CLOCK}|)`, 'DmY'],
    [`(${CLOCK})imY`, 'DmY'],
    [`im(${CLOCK})Y`, 'DmY'],
    ['nmY()', 'DmY'],
  ];
}

/** Tried in order on a shape that is none of the forms. A blank drops a token. */
const CLOCK_RULES: readonly (readonly [RegExp, string])[] = [
  [/i:i:i:[in]/, 'D H M S'],
  [/i:i:[in]/, 'H M S'],
  [/i:[in]/, 'H M'],
];

const DATE_RULES: readonly (readonly [RegExp, string])[] = [
  [/^miiH/, 'mDYH'],
  [/^mi/, 'mD'],
  [/Siim$/, 'SYDm'],
  [/im$/, 'Dm'],
  [/miY$/, 'mDY'],
  [/Ymi/, 'YmD'],
  [/Smi/, 'SmD'],
  [/Mmi/, 'MmD'],
  [/imY/, 'DmY'],
  [/imH/, 'DmH'],
  [/Yid/, 'Yy '],
  [/iYd/, 'yY '],
  [/Ydi/, 'Y y'],
];

/** The tokens that are still being worked on. Those set aside keep their role. */
class Tokens {
  readonly roles: string[];
  private active: number[];

  constructor(shape: string) {
    this.roles = [...shape];
    this.active = this.roles.map((_, index) => index);
  }

  get shape(): string {
    return this.active.map((index) => this.roles[index]).join('');
  }

  /** Gives new roles to the tokens from `start` on. */
  assign(start: number, roles: string): void {
    [...roles].forEach((role, i) => (this.roles[this.active[start + i]] = role));
    this.setAside(' ');
  }

  rewrite(pattern: RegExp, roles: string): boolean {
    const start = this.shape.search(pattern);
    if (start >= 0) this.assign(start, roles);
    return start >= 0;
  }

  setAside(kinds: string): void {
    this.active = this.active.filter((index) => !kinds.includes(this.roles[index]));
  }

  drop(kinds: string): void {
    this.assign(0, [...this.shape].map((kind) => (kinds.includes(kind) ? ' ' : kind)).join(''));
  }

  /** Gives every token its role, if the shape is one of `forms`. */
  match(forms: readonly Form[]): boolean {
    const { shape } = this;
    for (const [pattern, dateRoles] of forms) {
      const time = new RegExp(`^${pattern}$`, 'd').exec(shape)?.indices?.[1];
      if (!time) continue;
      const [date, clock] = [[...dateRoles], ['H', 'M', 'S']];
      const roles = [...shape].map((kind, i) => {
        if (!'Yinm'.includes(kind)) return ' ';
        return (i >= time[0] && i < time[1] ? clock : date).shift();
      });
      this.assign(0, roles.join(''));
      return true;
    }
    return false;
  }
}

export function readShape(shape: string): Reading {
  const tokens = new Tokens(shape);
  for (const label of 'ewNZsj') tokens.rewrite(new RegExp(`\\(${label}\\)`), ` ${label} `);
  let problem: string | undefined;
  if (/([ewNZsjz]).*\1|z.*[sZ]|[sZ].*z/.test(shape)) problem = 'it has two labels of one kind';
  else if (shape.includes('j')) problem = readJulianDate(tokens);
  else if (shape.includes('t')) problem = readIso(tokens);
  else problem = readCalendar(tokens);
  return { roles: problem && problem !== INCOMPLETE ? '' : tokens.roles.join(''), problem };
}

function readJulianDate(tokens: Tokens): string | undefined {
  tokens.rewrite(/-[Yin]/, '_J');
  tokens.rewrite(/[Yin]/, 'J');
  tokens.setAside('js_');
  return tokens.shape === 'J' ? undefined : 'a Julian date is JD, one number and a time system';
}

function readIso(tokens: Tokens): string | undefined {
  // SPICE documents a final Z as meaning nothing, so the default time system still applies.
  tokens.rewrite(/z$/, ' ');
  if (/^[^sZ]*[sZ]$/.test(tokens.shape)) tokens.setAside('sZ');
  if (tokens.match(isoForms())) return undefined;
  return 'with a T, it must be of the form 2021-03-04T05:06:07 or 2021-063T05:06:07';
}

function readCalendar(tokens: Tokens): string | undefined {
  tokens.rewrite(/'i/, 'QY');
  tokens.rewrite(/ie/, 'Ye');
  tokens.rewrite(/w,/, 'w ');
  tokens.setAside('QewNZsz');
  if (/^[-,/:d]|[-,/:d]{2}|[-,:]$/.test(tokens.shape)) return STRAY_DELIMITER;
  const forms = otherForms();
  if (tokens.match(forms)) return undefined;
  if (tokens.shape.endsWith('/')) return STRAY_DELIMITER;
  tokens.drop(',-/');
  if (tokens.match(forms)) return undefined;
  CLOCK_RULES.some(([pattern, roles]) => tokens.rewrite(pattern, roles));
  tokens.drop(':');
  for (const [pattern, roles] of DATE_RULES) tokens.rewrite(pattern, roles);
  const sorted = [...'YmDyHMS'].flatMap((role) => [...tokens.shape].filter((r) => r === role));
  if (sorted.length < tokens.shape.length)
    return 'it is not clear what each of its parts stands for';
  const parts = sorted.join('');
  if (!/^Y?(m?D?|y)(HMS?)?$/.test(parts)) return 'it gives a part of the date or time twice';
  return /^Y(mD|y)/.test(parts) ? undefined : INCOMPLETE;
}
