type Child = Node | string | false | undefined;

/** A new element. A string among `children` becomes text, and is never read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/** An element of index.html. */
export function part<Part extends HTMLElement = HTMLElement>(id: string): Part {
  return document.getElementById(id) as Part;
}

/** A labelled text box. */
export function field(name: string, hint: string, value: string): HTMLLabelElement {
  const box = element('input', { name, value, spellcheck: false, autocomplete: 'off' });
  box.setAttribute('autocapitalize', 'off');
  const caption = element('span', {}, element('b', {}, name), ' ', element('small', {}, hint));
  return element('label', { className: value.length > 28 ? 'wide' : '' }, caption, box);
}

export function boxesOf(form: HTMLElement): HTMLInputElement[] {
  return [...form.querySelectorAll('input')];
}

/** Calls `update` at each edit. There is nothing to submit. */
export function onEdit(form: HTMLElement, update: () => void): void {
  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
}

export function report(line: HTMLElement, tone: 'good' | 'bad' | 'plain', text: string): void {
  line.className = tone;
  line.textContent = text;
}
