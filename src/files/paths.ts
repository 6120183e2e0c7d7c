import { type Stats, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** An absolute POSIX path with no empty, `.` or `..` step. Two of these can be compared as text, which is far quicker. */
const isPlain = (path: string): boolean => sep === '/' && path[0] === '/' && !/\/(\.\.?)?(\/|$)/.test(path);

export function isInside(folder: string, path: string): boolean {
  if (isPlain(folder) && isPlain(path)) return path === folder || path.startsWith(`${folder}/`);
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The names on the way from a folder to a path. */
export function stepsTo(folder: string, path: string): string[] {
  const isBelow = isPlain(folder) && isPlain(path) && path.startsWith(`${folder}/`);
  return (isBelow ? path.slice(folder.length + 1) : relative(folder, path)).split(sep);
}

/** How a file is named to the user: from the current folder when it is in or beside it. */
export function displayPath(path: string): string {
  const here = `${process.cwd()}/`;
  if (isPlain(path) && path.startsWith(here)) return path.slice(here.length);
  const way = toPosix(relative(here, path));
  return way.startsWith('../../') || isAbsolute(way) ? toPosix(resolve(path)) : way || '.';
}

/**
 * One absolute spelling of a path, however it was typed. Windows takes `c:\games` for `C:\Games`, and files are known
 * both by their absolute paths and by those that are shown, so the two must lead back to each other.
 */
export const absolutePath = (path: string): string =>
  process.platform === 'win32' ? resolve(displayPath(path)) : resolve(path);

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** The names in a folder, in a fixed order; none if it isn't a folder. */
export const namesIn = (folder: string): string[] => (isFolder(folder) ? readdirSync(folder).toSorted() : []);

/** Follows symbolic links as far as the path exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync.native(absolute);
  } catch {
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
  }
}

/** The nearest folder, from `start` upwards, that passes the test. */
export function findUp(start: string, test: (folder: string) => boolean): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (test(folder)) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
