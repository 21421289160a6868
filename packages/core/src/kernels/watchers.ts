import { contextState, type Context } from './context';
import { stringList } from './string-list';

interface Watchers {
  readonly agentsByVariable: Map<string, Set<string>>;
  /** The agents that have a change still to hear of. */
  readonly pending: Set<string>;
}

const watchersOf = contextState((): Watchers => ({
  agentsByVariable: new Map(),
  pending: new Set(),
}));

/** Adds `names` to the variables that `agent` watches. SPICE: `swpool`. */
export function watchPool(context: Context, agent: string, names: Iterable<string>): void {
  const { agentsByVariable, pending } = watchersOf(context);
  for (const name of stringList(names)) {
    const agents = agentsByVariable.get(name.trimEnd()) ?? new Set();
    agentsByVariable.set(name.trimEnd(), agents.add(agent.trimEnd()));
  }
  pending.add(agent.trimEnd());
}

/**
 * Whether a variable that `agent` watches has changed since it last asked. The first answer after
 * `watchPool` is true. SPICE: `cvpool`.
 */
export function takePoolUpdate(context: Context, agent: string): boolean {
  return watchersOf(context).pending.delete(agent.trimEnd());
}

export function notifyWatchers(context: Context, names: Iterable<string>): void {
  const { agentsByVariable, pending } = watchersOf(context);
  if (agentsByVariable.size === 0) return;
  for (const name of names) {
    for (const agent of agentsByVariable.get(name) ?? []) pending.add(agent);
  }
}

export function notifyAllWatchers(context: Context): void {
  notifyWatchers(context, watchersOf(context).agentsByVariable.keys());
}
