import type { Flavour } from '@fourspice/catalog';
import type { Values } from '@fourspice/catalog/drivers';
import type { Bound } from './bounds';
import type { Random } from './random';

/** A routine's outputs, or the short message that it signalled. */
export type Outcome = { readonly outputs: Values } | { readonly error: string };

export interface Step {
  readonly routine: string;
  readonly inputs: Values;
  readonly expected?: Outcome;
}

/**
 * What is in the working folder, and loaded, before the first call. A path is from the root of the
 * repository, or after `shared:` from the test data's `kernels`; a folder stands for its files in
 * name order. Calls know each file by its last name alone.
 */
export interface Setting {
  readonly kernels?: readonly string[];
  /** Files that are copied in and not loaded. */
  readonly copies?: readonly string[];
  /** Text files by name. Those that `kernels` also names are loaded. */
  readonly files?: Readonly<Record<string, string>>;
}

/** Calls made in order. More than one, or a setting of its own, gives it a fresh toolkit. */
export interface Script extends Setting {
  readonly steps: readonly Step[];
  /** The flavours in which NAIF's routine answers otherwise than CSPICE's. */
  readonly except?: readonly Flavour[];
}

/** The inputs of one call of the suite's routine, which must leave no state behind, or a script. */
export type Case = Values | Script;

export interface Suite extends Setting {
  readonly routine: string;
  /** Tells apart the suites of one routine. */
  readonly title?: string;
  readonly random?: (random: Random) => Case;
  /** How many random cases are recorded; 3 by default. */
  readonly samples?: number;
  /** Edges and errors. */
  readonly cases?: readonly Case[];
  /** `CLOSED_FORM` by default. */
  readonly bound?: Bound;
  /** By output, where they differ. */
  readonly bounds?: Readonly<Record<string, Bound>>;
  /** Whether the outputs are the parts of one quantity, and so share a largest element. */
  readonly together?: boolean;
  /** Outputs that are messages in our own words, or that NAIF leaves undefined. */
  readonly ignore?: readonly string[];
  /**
   * Gives CSPICE the correctly rounded coefficients of each clock and prime meridian. Its own reading
   * is off by a few units in the last place, which time magnifies until it hides real faults.
   */
  readonly exactCoefficients?: boolean;
  /** Records SPICELIB's routine in place of CSPICE's, and replays in that flavour alone. */
  readonly fortranOnly?: boolean;
}

export function step(routine: string, inputs: Values = {}): Step {
  return { routine, inputs };
}

/** Stands for the latest earlier output named `name`, such as `handle` or `spkopn.handle`. */
export function earlier(name: string): unknown {
  return { earlier: name };
}

/** Adds a step's outputs to those that `earlier` can stand for. */
export function remember(history: Values, routine: string, outputs: Values): void {
  for (const [name, value] of Object.entries(outputs)) {
    history[name] = history[`${routine}.${name}`] = value;
  }
}

export function resolveEarlier(inputs: Values, history: Values): Values {
  return Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => {
      const source = (value as { earlier?: string } | undefined)?.earlier;
      return [name, source === undefined ? value : history[source]];
    }),
  );
}

export function suiteName({ routine, title }: Suite): string {
  return title ? `${routine}: ${title}` : routine;
}

/** The suite's own cases and `count` random ones, as scripts. */
export function scriptsOf(suite: Suite, random: Random, count: number): Script[] {
  const { random: draw, cases = [] } = suite;
  const drawn = draw ? Array.from({ length: count }, () => draw(random)) : [];
  return [...drawn, ...cases].map((given) =>
    'steps' in given ? (given as Script) : { steps: [step(suite.routine, given)] },
  );
}
