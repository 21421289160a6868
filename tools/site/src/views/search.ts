import { isLacking, nearMisses, searchRoutines, type Routine } from '@fourspice/catalog';
import { element, part } from './elements';

function matchesFor(query: string): { routines: Routine[]; note?: string } {
  const routines = searchRoutines(query);
  if (isLacking(query)) return { routines, note: `NAIF has ${query}, and Fourspice doesn't.` };
  if (routines.length > 0) return { routines };
  const near = nearMisses(query);
  return { routines: near, note: near.length > 0 ? 'Did you mean:' : 'No routine matches.' };
}

/** The search box, which goes to the routine that is chosen. */
export function startSearch(): void {
  const box = part<HTMLInputElement>('search');
  const list = part('matches');
  let options: HTMLElement[] = [];
  let active = 0;

  function setOpen(isOpen: boolean): void {
    list.hidden = !isOpen;
    box.ariaExpanded = String(isOpen);
  }

  function activate(position: number): void {
    options[active]?.removeAttribute('aria-selected');
    active = (position + options.length) % options.length || 0;
    options[active]?.setAttribute('aria-selected', 'true');
    options[active]?.scrollIntoView({ block: 'nearest' });
    box.setAttribute('aria-activedescendant', options[active]?.id ?? '');
  }

  function option({ name, summary }: Routine): HTMLElement {
    const onclick = (): void => {
      location.hash = name;
      box.value = '';
      part('name').focus();
    };
    const properties = { id: `match-${name}`, role: 'option', onclick };
    return element('li', properties, element('code', {}, name), element('span', {}, summary));
  }

  function showMatches(): void {
    const { routines, note } = matchesFor(box.value);
    options = routines.map(option);
    list.replaceChildren(...(note ? [element('li', { role: 'none' }, note)] : []), ...options);
    setOpen(true);
    activate(0);
  }

  box.addEventListener('input', showMatches);
  box.addEventListener('click', showMatches);
  box.addEventListener('blur', () => setOpen(false));
  // The box keeps the focus, or the list would close before the click lands.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  box.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') setOpen(false);
    if (event.key === 'Enter' && !list.hidden) options[active]?.click();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    if (list.hidden) showMatches();
    else activate(active + (event.key === 'ArrowDown' ? 1 : -1));
  });
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    box.focus();
  });
}
