import type uPlot from 'uplot';
import type { Engine } from '../engine/engine';
import type { Path, PathQuestion } from '../engine/path';
import { boxesOf, field, onEdit, part, report } from './elements';
import { plotPath } from './plot';

const FIRST_QUESTION: PathQuestion = {
  target: 'MARS',
  observer: 'EARTH',
  frame: 'ECLIPJ2000',
  start: '2015 Jan 1',
  end: '2030 Jan 1',
};

function caption({ target, observer, frame }: PathQuestion, { nearest, farthest }: Path): string {
  const km = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 4 });
  return (
    `${target} in the XY plane of ${frame}, with ${observer} at the dot. ` +
    `At the points plotted it is ${km(nearest)} to ${km(farthest)} km away.`
  );
}

export class PathView {
  private path: Path | undefined;
  private plot: uPlot | undefined;
  private readonly form = part('path-inputs');
  private readonly holder = part('plot');

  constructor(private readonly engine: Engine) {
    this.form.append(
      ...Object.entries(FIRST_QUESTION).map(([name, value]) => field(name, '', value)),
    );
    onEdit(this.form, () => this.run());
    addEventListener('resize', () => this.draw());
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.draw());
    this.run();
  }

  run(): void {
    const entries = boxesOf(this.form).map(({ name, value }) => [name, value]);
    const question = Object.fromEntries(entries) as PathQuestion;
    this.engine.ask('path', question, (reply) => {
      this.path = 'answer' in reply ? reply.answer : undefined;
      if ('error' in reply) report(part('path-status'), 'bad', reply.error);
      else report(part('path-status'), 'plain', caption(question, reply.answer));
      this.draw();
    });
  }

  private draw(): void {
    this.plot?.destroy();
    this.plot = this.path && plotPath(this.holder, this.path);
  }
}
