import { basename, dirname, join } from 'node:path';
import { findUp, isFile, isInside, stepsTo } from '../../files/paths.ts';
import { memoize } from '../../model/collections.ts';

/** The folder that `res://` stands for. */
export interface ProjectRoot {
  folder: string;
  /** `addons/name/`, for an addon that lies outside any project. */
  prefix: string;
}

export const resPath = (path: string, root: ProjectRoot): string =>
  `res://${root.prefix}${stepsTo(root.folder, path).join('/')}`.normalize();

/** For a folder that is in no project. */
function assumedRoot(folder: string, input: string): ProjectRoot {
  const addons = findUp(folder, (each) => basename(each) === 'addons');
  // An `addons` folder far above the input is only where it happens to be kept.
  if (addons && (isInside(input, addons) || addons === dirname(input))) return { folder: dirname(addons), prefix: '' };
  return { folder: input, prefix: isFile(join(input, 'plugin.cfg')) ? `addons/${basename(input)}/` : '' };
}

/** Tells which Godot project each folder of the inputs is in. */
export class ProjectRoots {
  /** In the order that they were met. */
  readonly all: ProjectRoot[] = [];
  readonly #byFolder = new Map<string, ProjectRoot>();
  readonly #isProject = memoize((folder: string) => isFile(join(folder, 'project.godot')));

  /** The nearest folder with a `project.godot`. */
  readonly projectAround: (folder: string) => string | undefined = memoize((folder) => findUp(folder, this.#isProject));

  /** The root of a folder of `input`. One is assumed if it is in no project. */
  of(folder: string, input: string): ProjectRoot {
    let root = this.#byFolder.get(folder);
    if (!root) this.#byFolder.set(folder, (root = this.#find(folder, input)));
    return root;
  }

  /** The root of a file, if its folder has been asked about. */
  known(path: string): ProjectRoot | undefined {
    return this.#byFolder.get(dirname(path));
  }

  #find(folder: string, input: string): ProjectRoot {
    const project = this.projectAround(folder);
    // A lone script belongs to the folder that has already been found around it.
    const around = project
      ? { folder: project, prefix: '' }
      : this.all.find((each) => isInside(each.folder, folder) && !this.#isProject(each.folder));
    const root = around ?? assumedRoot(folder, input);
    const met = this.all.find((each) => each.folder === root.folder);
    if (!met) this.all.push(root);
    return met ?? root;
  }
}
