import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { failureOf, temporaryFolder } from '@fourspice/test-support';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  addComments,
  addSpkSegment,
  createContext,
  createKernelDraft,
  draftBytes,
  editKernel,
  kernelBytes,
  kernelComments,
  saveKernel,
} from '..';

function smallDraft(context) {
  const draft = createKernelDraft('SPK');
  const header = { body: -5, center: 399, frame: 'J2000', start: 0, end: 1, name: 'Line' };
  const states = [0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0];
  addSpkSegment(context, draft, header, { type: 9, degree: 1, states, epochs: [0, 1] });
  return draft;
}

it('replaces a file only when told to', () => {
  const [context, path] = [createContext(), join(temporaryFolder(), 'new.bsp')];
  const draft = smallDraft(context);
  writeFileSync(path, 'mine');
  expect(failureOf(() => saveKernel(context, draft, path)).long).toContain('exists already');
  expect(readFileSync(path, 'utf8')).toBe('mine');
  saveKernel(context, draft, path, { replace: true });
  expect(new Uint8Array(readFileSync(path))).toEqual(draftBytes(draft));
});

it('edits a file through a link, and keeps its permissions', () => {
  const [context, folder] = [createContext(), temporaryFolder()];
  const [path, link] = [join(folder, 'real.bsp'), join(folder, 'link.bsp')];
  writeFileSync(path, draftBytes(smallDraft(context)), { mode: 0o600 });
  symlinkSync(path, link);
  const draft = editKernel(context, link);
  addComments(draft, ['Added']);
  saveKernel(context, draft, link, { replace: true });
  expect(kernelComments(context, path)).toEqual(['Added']);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

it('leaves the old file, and nothing else, where a save fails part way', () => {
  const [context, folder] = [createContext(), temporaryFolder()];
  const [source, path] = [join(folder, 'source.bsp'), join(folder, 'old.bsp')];
  saveKernel(context, smallDraft(context), source);
  const draft = editKernel(context, source);
  rmSync(source);
  writeFileSync(path, 'mine');
  expect(failureOf(() => saveKernel(context, draft, path, { replace: true })).long).toContain(
    'source.bsp',
  );
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['old.bsp'], 'mine']);
});

it('names a place where no file can be saved', () => {
  const [context, folder] = [createContext(), temporaryFolder()];
  mkdirSync(join(folder, 'taken'));
  for (const name of ['missing/new.bsp', 'taken']) {
    const save = () =>
      saveKernel(context, smallDraft(context), join(folder, name), { replace: true });
    expect(failureOf(save).long).toContain(name);
  }
  expect(readdirSync(folder)).toEqual(['taken']);
});

it('mounts the kernel where there is no file system', () => {
  const context = createContext();
  const builtIns = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => builtIns.mockRestore());
  const draft = smallDraft(context);
  saveKernel(context, draft, 'browser.bsp');
  expect(kernelBytes(context, 'browser.bsp')).toEqual(draftBytes(draft));
});
