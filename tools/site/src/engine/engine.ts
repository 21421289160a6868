import type { KernelFile } from './kernels';
import type { Services } from './worker';

type Service = keyof Services;
type Question<S extends Service> = Parameters<Services[S]>[0];

export type Reply<S extends Service> =
  { readonly answer: Awaited<ReturnType<Services[S]>> } | { readonly error: string };

const TIME_LIMIT_S = 5;

/** The page's side of the worker. It asks one question at a time, and skips those that are stale. */
export class Engine {
  private worker: Worker | undefined;
  private kernels: readonly KernelFile[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private readonly latest = new Map<Service, symbol>();

  /** Calls `show` with the reply, unless the same service has been asked again by then. */
  ask<S extends Service>(service: S, question: Question<S>, show: (reply: Reply<S>) => void): void {
    const ticket = Symbol();
    const isLatest = (): boolean => this.latest.get(service) === ticket;
    this.latest.set(service, ticket);
    const work = async (): Promise<void> => {
      if (!isLatest()) return;
      if (service === 'load') this.kernels = question as Question<'load'>;
      const started = this.worker || service === 'load' || (await this.send('load', this.kernels));
      const hasFailed = typeof started === 'object' && 'error' in started;
      const reply = hasFailed ? started : await this.send(service, question);
      if (isLatest()) show(reply);
    };
    this.queue = this.queue.then(work).catch(reportError);
  }

  private send<S extends Service>(service: S, question: Question<S>): Promise<Reply<S>> {
    this.worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const { worker } = this;
    return new Promise((resolve) => {
      const stop = (error: string): void => {
        clearTimeout(timer);
        worker.terminate();
        this.worker = undefined;
        resolve({ error });
      };
      // Loading waits on the network, so it has no limit.
      const timer =
        service === 'load'
          ? undefined
          : setTimeout(stop, 1000 * TIME_LIMIT_S, `It was stopped after ${TIME_LIMIT_S} seconds.`);
      worker.onerror = () => stop('The libraries did not start. Load the page again.');
      worker.onmessage = ({ data }: MessageEvent<Reply<S>>) => {
        if (service === 'load' && 'error' in data) return stop(data.error);
        clearTimeout(timer);
        resolve(data);
      };
      worker.postMessage({ service, question });
    });
  }
}
