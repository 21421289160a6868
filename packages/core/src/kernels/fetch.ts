import { SpiceError } from '../errors/spice-error';
import { memorySource } from '../files/byte-source';
import { isWebAddress } from '../files/paths';
import type { Context } from './context';
import { filesListedIn } from './listing';
import { loadKernel } from './load';
import { addressOfListed } from './meta-kernel';
import { mountKernel } from './sources';

/** How far `fetchKernel` has come. */
export interface FetchProgress {
  /** The file that the byte counts are for. */
  readonly url: string;
  readonly receivedBytes: number;
  /** Undefined where the server doesn't say. */
  readonly totalBytes: number | undefined;
  readonly finishedFiles: number;
  /** 1 until a meta-kernel has been read. */
  readonly totalFiles: number;
}

/** What `fetchKernel` can be given. */
export interface FetchOptions {
  readonly onProgress?: (progress: FetchProgress) => void;
  /** Stops the downloads. The promise is then rejected with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Used in place of the global `fetch`: to add headers, to cache, or to limit the hosts. */
  readonly fetch?: (url: string, init: { signal: AbortSignal }) => Promise<Response>;
}

const PARALLEL_DOWNLOADS = 6;

/**
 * Downloads a kernel, or a meta-kernel and the files that it lists, mounts each under its full URL,
 * and loads it. Nothing is loaded unless every download succeeds.
 *
 * @returns The name to give `unloadKernel`.
 */
export async function fetchKernel(
  context: Context,
  url: string | URL,
  options: FetchOptions = {},
): Promise<string> {
  const name = webAddress(String(url));
  const downloads = new Downloads(options);
  await downloads.getAll([name]);
  await downloads.getAll(filesListedBy(context, name, downloads.files.get(name) as Uint8Array));
  for (const [address, bytes] of downloads.files) mountKernel(context, address, bytes);
  loadKernel(context, name);
  return name;
}

function webAddress(url: string): string {
  const base = globalThis.location?.href;
  const address = URL.canParse(url, base) ? new URL(url, base).href : '';
  if (isWebAddress(address)) return address;
  throw new SpiceError('SPICE(INVALIDARGUMENT)', `${url} is not an http or https URL.`);
}

function filesListedBy(context: Context, name: string, bytes: Uint8Array): string[] {
  const listed = filesListedIn(context, memorySource(name, bytes)) ?? [];
  return listed.map((file) => webAddress(addressOfListed(name, file)));
}

class Downloads {
  readonly files = new Map<string, Uint8Array>();
  private totalFiles = 0;

  constructor(private readonly options: FetchOptions) {}

  async getAll(urls: readonly string[]): Promise<void> {
    const wanted = new Set(urls.filter((url) => !this.files.has(url)));
    this.totalFiles += wanted.size;
    const stop = new AbortController();
    const signal = AbortSignal.any([stop.signal, this.options.signal ?? stop.signal]);
    const queue = wanted.values();
    const work = async (): Promise<void> => {
      for (const url of queue) await this.get(url, signal);
    };
    try {
      await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
    } finally {
      stop.abort();
    }
  }

  private async get(url: string, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const failed = (cause: unknown): never => {
      signal.throwIfAborted();
      const reason = cause instanceof Error ? (cause.cause ?? cause) : cause;
      throw new SpiceError('SPICE(FILEREADFAILED)', `${url} did not download: ${reason}`, {
        cause,
      });
    };
    const response = await (this.options.fetch ?? fetch)(url, { signal }).catch(failed);
    if (!response.ok) {
      throw new SpiceError(
        response.status === 404 ? 'SPICE(NOSUCHFILE)' : 'SPICE(FILEOPENFAILED)',
        `the server answered ${response.status} for ${url}.`,
      );
    }
    const { headers } = response;
    // With an encoding, the length is that of the compressed bytes.
    const length = headers.has('content-encoding') ? null : headers.get('content-length');
    const reader = response.body?.getReader();
    const chunks: Uint8Array[] = [];
    let received = 0;
    while (reader) {
      const { done, value } = await reader.read().catch(failed);
      if (done) break;
      chunks.push(value);
      received += value.length;
      this.report(url, received, length === null ? undefined : Number(length));
    }
    this.files.set(url, concatenate(chunks, received));
    this.report(url, received, received);
  }

  private report(url: string, receivedBytes: number, totalBytes: number | undefined): void {
    const { files, totalFiles } = this;
    this.options.onProgress?.({
      url,
      receivedBytes,
      totalBytes,
      finishedFiles: files.size,
      totalFiles,
    });
  }
}

function concatenate(chunks: readonly Uint8Array[], length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
  }
  return bytes;
}
