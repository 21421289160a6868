import { FLAVOURS, LANGUAGES, valueText, type Flavour } from '@fourspice/catalog';
import type { Column, Comparison, Output } from '@fourspice/catalog/drivers';
import { element } from './elements';

/** A list of up to this many characters stays on one line. */
const SHORT_LIST = 34;

/** A value with one item or row to a line, where it is long. */
function valueLines(value: unknown, indent = ''): string {
  const text = valueText(value);
  if (typeof value !== 'object' || value === null || text.length <= SHORT_LIST) return text;
  const isList = Array.isArray(value);
  const inner = `${indent} `;
  const items = Object.entries(value).map(([name, item]) =>
    isList ? valueLines(item, inner) : `${name}:\n${inner} ${valueLines(item, `${inner} `)}`,
  );
  return `${isList ? '[' : '{'}${items.join(`,\n${inner}`)}${isList ? ']' : '}'}`;
}

function code(text: string, { name, distinct }: Column): HTMLElement {
  const words = text.split(/(\w+)/).map((word) => {
    if (word === name) return element('b', {}, word);
    return distinct.includes(word) ? element('mark', {}, word) : word;
  });
  return element('pre', {}, ...words);
}

function row(title: string, ...content: (Node | string)[]): HTMLElement {
  return element('div', { className: 'row' }, element('h4', {}, title), ...content);
}

function pairs(entries: readonly (readonly [string, Node | string])[]): HTMLElement {
  const items = entries.map(([term, text]) =>
    element('div', {}, element('dt', {}, term), element('dd', {}, text)),
  );
  return element('dl', {}, ...items);
}

/** Whether the first flavour that has this output shows it otherwise. */
function standsOut({ name, value }: Output, { columns }: Comparison): boolean {
  const first = columns.flatMap(({ outputs = [] }) => outputs).find((other) => other.name === name);
  return valueText(first?.value) !== valueText(value);
}

function result({ outputs, error }: Column, comparison: Comparison): HTMLElement {
  if (error)
    return element('p', { className: 'bad' }, element('b', {}, error.short), ' ', error.long);
  if (!outputs?.length) return element('p', {}, outputs ? 'It has no outputs.' : 'Not run.');
  return pairs(
    outputs.map((output) => {
      const text = valueLines(output.value);
      const shown = standsOut(output, comparison) ? element('mark', {}, text) : text;
      return [output.variable, element('pre', { className: 'value' }, shown)];
    }),
  );
}

function differences(flavour: Flavour, comparison: Comparison): HTMLElement {
  if (comparison.differences.length === 0) return element('p', {}, 'Only the name.');
  return pairs(
    comparison.differences.map(({ topic, inFlavour }) => {
      const text = inFlavour[flavour] ?? '';
      return [topic, text === Object.values(inFlavour)[0] ? text : element('mark', {}, text)];
    }),
  );
}

function rows(column: Column, comparison: Comparison): HTMLElement[] {
  const { flavour, original, declarations, typescript, isExtension } = column;
  const extension = `NAIF has none in ${LANGUAGES[flavour]}. Ours is an extension.`;
  return [
    row('Original', isExtension ? element('p', {}, extension) : code(original, column)),
    row('TypeScript', code([...declarations, typescript].join('\n'), column)),
    row('Result', result(column, comparison)),
    row('What differs', differences(flavour, comparison)),
  ];
}

/** One card for each flavour. What differs from the first is marked. */
export function columnsOf(comparison: Comparison): HTMLElement[] {
  return FLAVOURS.map((flavour) => {
    const column = comparison.columns.find((candidate) => candidate.flavour === flavour);
    const language = LANGUAGES[flavour];
    return element(
      'article',
      { className: flavour, ariaLabel: language },
      element('h3', {}, language, ' ', element('small', {}, `${flavour}-style`)),
      ...(column
        ? rows(column, comparison)
        : [row('Original', element('p', {}, `There is no such routine in ${language}.`))]),
    );
  });
}
