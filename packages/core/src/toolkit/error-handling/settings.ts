// What `erract`, `errprt` and `errdev` get and set. The library never prints, so the last two are
// only kept, for programs that save and restore them.

import { SpiceError } from '../../errors/spice-error';
import type { ErrorAction } from '../../errors/status';
import { contextState, errorStatus, type Context } from '../../kernels/context';

const ACTIONS: readonly ErrorAction[] = ['DEFAULT', 'ABORT', 'RETURN', 'REPORT', 'IGNORE'];
const MESSAGE_PARTS = ['SHORT', 'LONG', 'EXPLAIN', 'TRACEBACK', 'DEFAULT'];

const settingsOf = contextState(() => ({ device: 'SCREEN', printed: new Set(MESSAGE_PARTS) }));

function keyword(text: string): string {
  return text.trim().toUpperCase();
}

function isQuery(operation: string): boolean {
  const word = keyword(operation);
  if (word === 'GET' || word === 'SET') return word === 'GET';
  throw new SpiceError('SPICE(INVALIDOPERATION)', `op must be GET or SET, not '${operation}'.`);
}

function requireText(text: string, name: string): void {
  if (text === '') throw new SpiceError('SPICE(EMPTYSTRING)', `${name} is an empty string.`);
}

/** Gets or sets what a failure does. SPICE: `erract`. */
export function errorAction(
  context: Context,
  operation: string,
  action: string,
): string | undefined {
  const status = errorStatus(context);
  if (isQuery(operation)) return status.action;
  requireText(action, 'action');
  const chosen = ACTIONS.find((known) => known === keyword(action));
  if (!chosen) {
    throw new SpiceError(
      'SPICE(INVALIDACTION)',
      `action must be one of ${ACTIONS.join(', ')}, not '${action}'.`,
    );
  }
  status.action = chosen;
  return undefined;
}

/** Gets or sets the parts of a message that NAIF would print. SPICE: `errprt`. */
export function printedMessages(
  context: Context,
  operation: string,
  list: string,
): string | undefined {
  const { printed } = settingsOf(context);
  if (isQuery(operation)) return MESSAGE_PARTS.filter((part) => printed.has(part)).join(', ');
  requireText(list, 'list');
  let unknown: string | undefined;
  for (const word of list.split(',').map(keyword)) {
    if (word === 'NONE') printed.clear();
    else if (word === 'ALL') MESSAGE_PARTS.slice(0, -1).forEach((part) => printed.add(part));
    else if (word === 'DEFAULT') MESSAGE_PARTS.forEach((part) => printed.add(part));
    else if (MESSAGE_PARTS.includes(word)) printed.add(word);
    else if (word !== '') unknown ??= word;
  }
  if (unknown === undefined) return undefined;
  throw new SpiceError(
    'SPICE(INVALIDLISTITEM)',
    `list may name ${MESSAGE_PARTS.join(', ')}, ALL and NONE, but not '${unknown}'.`,
  );
}

/** Gets or sets where NAIF would print. SPICE: `errdev`. */
export function errorDevice(
  context: Context,
  operation: string,
  device: string,
): string | undefined {
  const settings = settingsOf(context);
  if (isQuery(operation)) return settings.device;
  requireText(device, 'device');
  const name = device.trim();
  settings.device = ['SCREEN', 'NULL'].includes(keyword(name)) ? keyword(name) : name;
  return undefined;
}
