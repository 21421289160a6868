import type { Engine } from '../engine/engine';
import type { KernelStatus } from '../engine/kernels';
import { element, part } from './elements';

const UNREAD_TYPES = ['DSK', 'EK'];

/** The user's kernels: dropped or chosen, listed, and removed. `onChange` follows each change. */
export function startKernels(engine: Engine, onChange: () => void): void {
  const list = part('kernel-list');
  const picker = part<HTMLInputElement>('files');
  const contents = new Map<string, ArrayBuffer>();

  function item({ name, type = '', error }: KernelStatus): HTMLElement {
    const onclick = (): void => {
      contents.delete(name);
      part('choose').focus();
      load([]);
    };
    const state = UNREAD_TYPES.includes(type) ? 'which Fourspice does not read' : 'loaded';
    return element(
      'li',
      {},
      element('code', {}, name),
      element('button', { type: 'button', ariaLabel: `Remove ${name}`, onclick }, 'Remove'),
      element('span', { className: error ? 'bad' : 'good' }, error ?? `${type}, ${state}`),
    );
  }

  function load(unreadable: readonly KernelStatus[]): void {
    const files = [...contents].map(([name, bytes]) => ({ name, bytes }));
    engine.ask('load', files, (reply) => {
      const statuses =
        'answer' in reply ? reply.answer : files.map(({ name }) => ({ name, error: reply.error }));
      list.replaceChildren(...[...statuses, ...unreadable].map(item));
      if (list.querySelector('.bad')) list.scrollIntoView({ block: 'nearest' });
    });
    onChange();
  }

  async function add(files: readonly File[]): Promise<void> {
    const unreadable: KernelStatus[] = [];
    for (const file of files) {
      const { name } = file;
      const bytes = await file.arrayBuffer().catch(() => undefined);
      // A file that is added again goes last, and so takes priority.
      contents.delete(name);
      if (bytes) contents.set(name, bytes);
      else unreadable.push({ name, error: "It can't be read. Is it a folder, or very large?" });
    }
    load(unreadable);
  }

  part('choose').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    void add([...(picker.files ?? [])]);
    picker.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') void add([...event.dataTransfer.files]);
    });
  }
}
