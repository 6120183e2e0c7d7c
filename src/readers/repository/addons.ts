// Tells an addon's repository from a game's, and its own addons from those that it only uses.
import { basename, dirname, join, posix } from 'node:path';
import picomatch from 'picomatch';
import { gitRepository } from '../../files/git.ts';
import { displayPath, isFile, isInside, stepsTo } from '../../files/paths.ts';
import type { FileStore } from '../../files/store.ts';
import { textOrNothing } from '../../files/text.ts';
import { memoize } from '../../model/collections.ts';
import { isCsharp, isScript } from '../file-kinds.ts';
import { type ProjectSettings, readSettings } from '../project/settings.ts';
import type { Input } from '../reader.ts';
import { repositoryUrl } from '../source-links.ts';

export interface Addon extends Pick<ProjectSettings, 'name' | 'version' | 'description'> {
  folder: string;
  /** It is what the repository is about. */
  isOwn: boolean;
}

/** One input folder. */
export interface Repository {
  folder: string;
  kind: 'addon' | 'extension' | 'game';
  /** The main one first. */
  addons: Addon[];
  /** What the README and git call it. */
  names: { readme?: string; repository: string };
  url?: string;
  /** Whether `git archive`, and so the Asset Library, leaves a file out. */
  isExportIgnored(path: string): boolean;
}

export const TEST_FOLDER = /^((unit|integration)[-_]?)?(tests?|specs?)$/i;
export const EXAMPLE_FOLDER =
  /^((.+[-_ ])?(examples?|demos?|samples?|showcases?)([-_ ](scenes?|projects?))?|dev_scenes|playground|sandbox)$/i;
const TEST_FRAMEWORK = /^(gut|gdunit\d?|vest|wat)$/i;
/** Words by which a repository or its demo project differs from the addon. */
const FILLER =
  /\b(godot\d?|gd|engine|addons?|plugins?|extension|gdextension|demo|examples?|project|dev|for|v?\d[\d.]*)\b/g;

/** `Godot-Kite_Plugin 2.0` and `kite` are one name. */
export const nameKey = (name: string = ''): string =>
  name
    .toLowerCase()
    .replace(/[-_]/g, ' ')
    .replace(FILLER, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** An attribute belongs to the very path that its pattern matches, and a folder that has it takes its files along. */
function exportIgnoreOf(folder: string): (path: string) => boolean {
  const rules = textOrNothing(join(folder, '.gitattributes'))
    .split('\n')
    .flatMap((line) => {
      const [, pattern, sign] = /^\s*([^#\s]\S*)\s(?:.*\s)?([-!]?)export-ignore\b/.exec(line) ?? [];
      const glob = pattern?.replace(/\/$/, '');
      return glob
        ? [
            {
              matches: picomatch(
                glob.includes('/') ? glob.replace(/^\//, '').replace(/\/\*\*$/, '/**/*') : `**/${glob}`,
                { dot: true },
              ),
              ignores: !sign,
            },
          ]
        : [];
    });
  const isIgnored: (way: string) => boolean = memoize(
    (way) =>
      way !== '.' && (isIgnored(posix.dirname(way)) || rules.findLast(({ matches }) => matches(way))?.ignores === true),
  );
  return (path) => rules.length > 0 && isIgnored(stepsTo(folder, path).join('/') || '.');
}

/** Each folder in an `addons`, and each other with a `plugin.cfg`. One inside another is a part of it. */
function addonFolders({ folder, files }: Input): string[] {
  const folders = new Set<string>();
  for (const path of files) {
    const steps = stepsTo(folder, path);
    const at = basename(folder) === 'addons' ? 0 : steps.indexOf('addons') + 1 || -1;
    if (at >= 0 && at < steps.length - 1) folders.add(join(folder, ...steps.slice(0, at + 1)));
    else if (basename(path) === 'plugin.cfg') folders.add(dirname(path));
  }
  return [...folders].filter((each) => ![...folders].some((outer) => outer !== each && isInside(outer, each)));
}

const keysOf = ({ name, folder }: Addon): string[] => [nameKey(name), nameKey(basename(folder))].filter(Boolean);

/** Those with one of the repository's names, then their companions, such as `kite.extras` beside `kite`. */
function namedAddons(addons: Addon[], names: (string | undefined)[]): Addon[] {
  const keys = names.map(nameKey).filter(Boolean);
  const named = addons.filter((addon) => keysOf(addon).some((key) => keys.includes(key)));
  const isCompanion = ({ folder }: Addon): boolean =>
    named.some(
      (main) =>
        /^[._-]/.test(basename(folder).slice(basename(main.folder).length)) &&
        basename(folder).startsWith(basename(main.folder)),
    );
  return [...named, ...addons.filter((addon) => !named.includes(addon) && isCompanion(addon))];
}

function ownAddons(
  input: Input,
  addons: Addon[],
  names: (string | undefined)[],
  isExportIgnored: Repository['isExportIgnored'],
): Addon[] {
  const { folder, files } = input;
  const whole = addons.filter((addon) => addon.folder === folder);
  if (whole.length > 0) return whole;
  const shipped = addons.filter((addon) => !isExportIgnored(addon.folder));
  const named = namedAddons(shipped, names);
  if (named.length > 0) return named;
  // With no name to go by, it is an addon's if nothing but addons is shipped, or there is no game around them.
  const isGameCode = (path: string): boolean =>
    (isScript(path) || isCsharp(path) || stepsTo(folder, path).includes('doc_classes')) &&
    !isExportIgnored(path) &&
    !addons.some((addon) => isInside(addon.folder, path)) &&
    !stepsTo(folder, dirname(path)).some(
      (step) => TEST_FOLDER.test(step) || EXAMPLE_FOLDER.test(step) || step === 'script_templates',
    );
  const others = shipped.filter((addon) => !TEST_FRAMEWORK.test(basename(addon.folder)));
  if (files.some(isGameCode)) return [];
  return others.length > 0 ? others : shipped;
}

export function repositoryOf(
  input: Input,
  projectNames: string[],
  readme: string | undefined,
  store: FileStore,
): Repository {
  const { folder, files } = input;
  const git = gitRepository(folder);
  const url = repositoryUrl(git?.remote ?? '');
  const names = { readme, repository: basename((git?.root === folder && url) || folder) };
  const isExportIgnored = exportIgnoreOf(folder);
  const addons = addonFolders(input).map((addonFolder): Addon => {
    const file = displayPath(join(addonFolder, 'plugin.cfg'));
    const { name, version, description } = readSettings((isFile(file) && store.text(file).value) || '', file).value;
    return { folder: addonFolder, name, version, description, isOwn: false };
  });
  const own = ownAddons(input, addons, [...projectNames, names.repository, readme], isExportIgnored);
  for (const addon of own) addon.isOwn = true;
  const isExtension = files.some(
    (path) =>
      (path.endsWith('.gdextension') || stepsTo(folder, path).includes('doc_classes')) &&
      !addons.some((addon) => isInside(addon.folder, path)),
  );
  const otherwise = isExtension ? 'extension' : 'game';
  return {
    folder,
    kind: own.length > 0 ? 'addon' : otherwise,
    addons: [...new Set([...own, ...addons])],
    names,
    url,
    isExportIgnored,
  };
}
