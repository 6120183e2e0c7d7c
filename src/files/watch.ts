import { basename, dirname, resolve, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isFolder, isInside, stepsTo } from './paths.ts';
import { isSkippedName } from './walk.ts';

/** What a change to which can change the site. `read` adds files outside the inputs, such as `project.godot`. */
export function watchedPaths(named: string[], read: string[]): string[] {
  const paths = named.map((path) => resolve(path));
  const folders = paths.filter(isFolder);
  return [
    ...new Set([...paths, ...read.filter((file) => !folders.some((folder) => file.startsWith(folder + sep)))]),
  ].toSorted();
}

/** A file is watched through its folder, since an editor that saves by renaming replaces the file itself. */
export function watchPaths(paths: string[], onChange: () => void): Promise<FSWatcher> {
  const folders = paths.filter(isFolder);
  const files = new Set(paths.filter((path) => !folders.includes(path)));
  const roots = new Set([...folders, ...[...files].map((file) => dirname(file))]);
  const isWanted = (path: string): boolean =>
    [...roots].some((root) => isInside(path, root)) ||
    [...files].some((file) => isInside(file, path)) ||
    folders.some(
      (folder) =>
        isInside(folder, path) &&
        !stepsTo(folder, basename(path) === '.gdignore' ? dirname(path) : path).some(isSkippedName),
    );
  const watcher = watch([...roots], {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    ignored: (path) => !isWanted(resolve(path)),
  });
  watcher.on('all', onChange).on('error', onChange);
  return new Promise((ready) => watcher.once('ready', () => ready(watcher)));
}
