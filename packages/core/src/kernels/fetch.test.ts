import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createContext } from './context';
import { fetchKernel, type FetchProgress } from './fetch';
import { loadedKernels } from './kernel-list';
import { getPoolNumbers } from './pool-values';
import { unloadKernel } from './unload';

const kernel = (data: string) => `KPL/PCK\n\\begindata\n${data}\n`;

const FILES: Record<string, string> = {
  '/mk/all.tm': kernel(
    "PATH_SYMBOLS = 'K'\nPATH_VALUES = '..'\nKERNELS_TO_LOAD = ( '$K/pck/a #1.tpc' '$K\\b.tpc' )",
  ),
  '/mk/broken.tm': kernel("KERNELS_TO_LOAD = ( '../b.tpc' 'lost.tpc' )"),
  '/pck/a #1.tpc': kernel('A += 1'),
  '/b.tpc': kernel('A += 2'),
  '/sign-in': '<html>Please sign in</html>',
};

async function serve(): Promise<string> {
  const server = createServer(({ url = '' }, response) => {
    if (url === '/cut') {
      response.writeHead(200, { 'content-length': 100 }).write('KPL/', () => response.destroy());
      return;
    }
    const body = FILES[decodeURIComponent(url)];
    response.statusCode = body ? 200 : 404;
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe('fetchKernel', () => {
  it('loads a meta-kernel and its files in order, and reports progress', async () => {
    const context = createContext();
    const reports: FetchProgress[] = [];
    const onProgress = (progress: FetchProgress) => reports.push(progress);
    const name = await fetchKernel(context, `${await serve()}/mk/all.tm`, { onProgress });
    expect(getPoolNumbers(context, 'A')).toEqual([1, 2]);
    expect(reports[0]).toMatchObject({ url: name, totalBytes: FILES['/mk/all.tm'].length });
    expect(reports.at(-1)).toMatchObject({ finishedFiles: 3, totalFiles: 3 });
    unloadKernel(context, name);
    expect(loadedKernels(context)).toEqual([]);
  });

  it.each([
    ['/mk/broken.tm', /NOSUCHFILE.*404.*lost\.tpc/],
    ['/sign-in', /web page/],
    ['/cut', /FILEREADFAILED.*did not download/],
  ])('loads nothing from %s, and says why', async (path, message) => {
    const context = createContext();
    await expect(fetchKernel(context, (await serve()) + path)).rejects.toThrow(message);
    expect(loadedKernels(context)).toEqual([]);
  });

  it('stops when it is told to', async () => {
    const context = createContext();
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort('enough') };
    await expect(fetchKernel(context, `${await serve()}/mk/all.tm`, options)).rejects.toBe(
      'enough',
    );
    expect(loadedKernels(context)).toEqual([]);
  });

  it('refuses what is not a web address', async () => {
    await expect(fetchKernel(createContext(), 'a.tpc')).rejects.toThrow('not an http or https URL');
  });
});
