import { revisionOf, type Context } from '../kernels/context';

/** Resolves names now, and again whenever a callback or the caller has changed the context. */
export function perRevision<T>(context: Context, resolve: () => T): () => T {
  let value = resolve();
  let revision = revisionOf(context);
  return () => {
    if (revision !== revisionOf(context)) {
      value = resolve();
      revision = revisionOf(context);
    }
    return value;
  };
}
