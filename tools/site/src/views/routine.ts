import {
  chosenInputs,
  findRoutine,
  inputHint,
  inputText,
  nearMisses,
  sampleInputs,
  type Routine,
} from '@fourspice/catalog';
import type { Comparison } from '@fourspice/catalog/drivers';
import type { Engine } from '../engine/engine';
import { columnsOf } from './columns';
import { boxesOf, element, field, onEdit, part, report } from './elements';

const FIRST_ROUTINE = 'spkpos';

function verdictOn({ notRun, agree, columns }: Comparison): ['good' | 'bad' | 'plain', string] {
  if (notRun) return [notRun.input ? 'bad' : 'plain', notRun.reason];
  const failure = columns.find(({ error }) => error)?.error;
  if (failure) return ['bad', `It fails with ${failure.short}.`];
  if (!agree) return ['plain', 'The answers differ, and are marked where they do.'];
  if (columns.length === 1) return ['good', 'It runs in the one flavour that has it.'];
  return ['good', 'The flavours give the same answer. Their differences of convention are marked.'];
}

/** The routine that the address names, as `#spkpos?targ=MARS`, with the inputs that were edited. */
export class RoutineView {
  private routine: Routine | undefined;
  private readonly form = part('inputs');

  constructor(private readonly engine: Engine) {
    addEventListener('hashchange', () => this.open());
    onEdit(this.form, () => {
      const query = String(new URLSearchParams([...this.typed()]));
      history.replaceState(null, '', `#${this.routine?.name}${query && `?${query}`}`);
      this.run();
    });
    this.open();
  }

  run(): void {
    const { routine } = this;
    if (!routine) return;
    part('columns').ariaBusy = 'true';
    this.engine.ask('compare', { name: routine.name, typed: this.typed() }, (reply) => {
      if (routine !== this.routine) return;
      part('columns').ariaBusy = 'false';
      if ('answer' in reply) return this.show(reply.answer);
      part('columns').replaceChildren();
      report(part('verdict'), 'bad', reply.error);
    });
  }

  private typed(): Map<string, string> {
    const samples = this.routine ? sampleInputs(this.routine) : {};
    const edited = boxesOf(this.form).filter(
      ({ name, value }) => value !== inputText(samples[name]),
    );
    return new Map(edited.map(({ name, value }) => [name, value]));
  }

  private open(): void {
    const [given, ...query] = location.hash.slice(1).split('?');
    const spelling = given || FIRST_ROUTINE;
    const routine = (this.routine = findRoutine(spelling));
    document.title = `${routine?.name ?? 'No such routine'} · Fourspice`;
    if (!routine) return this.showUnknown(spelling);
    const typed = new URLSearchParams(query.join('?'));
    const samples = sampleInputs(routine);
    const fields = chosenInputs(routine).map((parameter) => {
      const { name } = parameter;
      return field(name, inputHint(parameter), typed.get(name) ?? inputText(samples[name]));
    });
    part('name').replaceChildren(element('a', { href: `#${routine.name}` }, routine.name));
    part('summary').textContent = routine.summary;
    this.form.replaceChildren(...fields);
    this.run();
  }

  private showUnknown(spelling: string): void {
    const links = nearMisses(spelling).flatMap(({ name }, i) => [
      i === 0 ? ' Did you mean ' : ' or ',
      element('a', { href: `#${name}` }, name),
    ]);
    part('name').textContent = spelling;
    part('summary').replaceChildren(
      'Fourspice has no such routine.',
      ...links,
      links[0] ? '?' : '',
    );
    for (const id of ['inputs', 'verdict', 'columns']) part(id).replaceChildren();
  }

  private show(comparison: Comparison): void {
    for (const box of boxesOf(this.form)) {
      box.ariaInvalid = String(box.name === comparison.notRun?.input);
    }
    report(part('verdict'), ...verdictOn(comparison));
    part('columns').replaceChildren(...columnsOf(comparison));
  }
}
