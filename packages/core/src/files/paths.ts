/** Whether `path` is a URL or starts at a root or a drive. */
export function isAbsolute(path: string): boolean {
  return /^([\\/]|[a-z][a-z\d+.-]*:[\\/])/i.test(path);
}

/** `path`, taken from the folder that holds the file `neighbour`. */
export function pathBeside(neighbour: string, path: string): string {
  if (isAbsolute(path)) return path;
  const folderEnd = Math.max(neighbour.lastIndexOf('/'), neighbour.lastIndexOf('\\')) + 1;
  return neighbour.slice(0, folderEnd) + path;
}

/** One spelling for the ways to write a path: forward slashes, and no `.` or inner `..`. */
export function normalizePath(path: string): string {
  const parts: string[] = [];
  for (const [index, part] of path.normalize().split(/[\\/]/).entries()) {
    if (part === '.' || (part === '' && index > 0)) continue;
    const parent = parts.at(-1);
    if (part === '..' && parent && parent !== '..') parts.pop();
    else parts.push(part);
  }
  return parts.join('/');
}

export function isWebAddress(path: string): boolean {
  return /^https?:\/\//i.test(path);
}
