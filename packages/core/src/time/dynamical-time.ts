import type { ShortMessage } from '../errors/spice-error';
import { contextCache, type Context } from '../kernels/context';
import { poolNumbers } from '../kernels/pool-values';
import { missingLeapSeconds } from './leap-seconds';

/** TDB - TT as one periodic term, which the eccentricity of the Earth's orbit causes. */
export class DynamicalTime {
  constructor(
    readonly ttMinusTai: number,
    private readonly amplitude: number,
    private readonly eccentricity: number,
    private readonly meanAnomalyAtJ2000: number,
    private readonly meanMotion: number,
  ) {}

  tdbMinusTt(tt: number): number {
    const meanAnomaly = this.meanAnomalyAtJ2000 + this.meanMotion * tt;
    return this.amplitude * Math.sin(meanAnomaly + this.eccentricity * Math.sin(meanAnomaly));
  }

  ttToTdb(tt: number): number {
    return tt + this.tdbMinusTt(tt);
  }

  /** Each step gains nine digits on a term of 2 ms, so three always reach the limit of a double. */
  tdbToTt(tdb: number): number {
    const first = tdb - this.tdbMinusTt(tdb);
    const second = tdb - this.tdbMinusTt(first);
    return second === first ? second : tdb - this.tdbMinusTt(second);
  }

  taiToTdb(tai: number): number {
    return this.ttToTdb(tai + this.ttMinusTai);
  }

  tdbToTai(tdb: number): number {
    return this.tdbToTt(tdb) - this.ttMinusTai;
  }
}

const VARIABLES = ['DELTET/DELTA_T_A', 'DELTET/K', 'DELTET/EB', 'DELTET/M'];

const cacheOf = contextCache((context) => {
  const [offset, amplitude, eccentricity, anomaly] = VARIABLES.map((name) =>
    poolNumbers(context, name),
  );
  const isComplete = offset && amplitude && eccentricity && anomaly && anomaly.length > 1;
  return {
    model: isComplete
      ? new DynamicalTime(offset[0], amplitude[0], eccentricity[0], anomaly[0], anomaly[1])
      : undefined,
  };
});

/** `short` is the failure where no model is loaded, which differs among SPICE's routines. */
export function dynamicalTimeOf(
  context: Context,
  short: ShortMessage = 'SPICE(MISSINGTIMEINFO)',
): DynamicalTime {
  const { model } = cacheOf(context);
  if (model) return model;
  throw missingLeapSeconds(short, firstMissing(context));
}

function firstMissing(context: Context): string {
  return VARIABLES.find((name) => !poolNumbers(context, name)) ?? 'DELTET/M';
}
