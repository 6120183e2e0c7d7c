import { dirname, resolve } from 'node:path';
import { isInside, stepsTo } from '../../files/paths.ts';
import { type ClassDoc, type Scope, isDocumented, outerName } from '../../model/api.ts';
import { memoize } from '../../model/collections.ts';
import { EXAMPLE_FOLDER, type Repository, TEST_FOLDER } from './addons.ts';

const TEST_BASE = /^(GutTest|GdUnitTestSuite|VestTest|WATTest|WAT\.Test|"addons\/gut\/test\.gd")$/;
const VENDOR_FOLDER = /^(third[-_]?party|vendor(ed)?|external|godot-cpp)$/i;
const INTERNAL_FOLDER = /^(editor|internals?|private|script_templates)$/i;
const EDITOR_BASE = /^Editor[A-Z]\w*(Plugin|Script|Property)$|^Editor(Plugin|Script|Property)$/;

type Ancestry = (doc: ClassDoc) => string[];

const isNamed = ({ name, autoload, language }: ClassDoc): boolean =>
  autoload !== undefined || language === 'csharp' || !/^["_]/.test(name);
const hasAnyComment = (doc: ClassDoc): boolean => isDocumented(doc) || doc.members.some(isDocumented);

/** What a class's folders say. Those inside an addon count from the addon. */
function scopeByPlace(doc: ClassDoc, path: string, repository: Repository): Scope | undefined {
  const addon = repository.addons.find(({ folder }) => isInside(folder, path));
  if (addon && !addon.isOwn) return 'vendored';
  const steps = stepsTo(addon?.folder ?? repository.folder, dirname(path));
  const isUnshipped =
    repository.kind === 'addon' && (addon ? repository.isExportIgnored(path) : doc.origin === 'script');
  // A test framework has API in a folder called `test`.
  const isDeclaredApi = addon !== undefined && !isUnshipped && isNamed(doc) && isDocumented(doc);
  if (steps.some((step) => VENDOR_FOLDER.test(step))) return 'vendored';
  if (steps.some((step) => TEST_FOLDER.test(step)) && !isDeclaredApi) return 'test';
  if (steps.some((step) => EXAMPLE_FOLDER.test(step))) return 'example';
  if (
    steps.some((step) => INTERNAL_FOLDER.test(step)) &&
    (repository.kind !== 'game' || steps.includes('script_templates'))
  )
    return 'internal';
  if (isUnshipped) return addon ? 'internal' : 'example';
  return undefined;
}

/** What a script itself says: its base, its name and its comments. */
function scopeOfScript(doc: ClassDoc, bases: string[], { kind }: Repository): Scope {
  if (bases.some((name) => EDITOR_BASE.test(name)) && !(isNamed(doc) && isDocumented(doc))) return 'internal';
  if (isNamed(doc) || (doc.language === 'gdshader' && doc.members.length > 0)) return 'api';
  // A game's scripts seldom need names, and an addon's users can hardly use one without.
  return (kind === 'addon' ? isDocumented(doc) && !doc.name.startsWith('_') : hasAnyComment(doc)) ? 'api' : 'internal';
}

function foundScope(doc: ClassDoc, repositories: Repository[], ancestry: Ancestry): Scope {
  const path = resolve(doc.file ?? '');
  // An addon that is named as an input is that input's, whatever the game around it says.
  const [repository] = repositories
    .filter(({ folder }) => isInside(folder, path))
    .toSorted((a, b) => b.folder.length - a.folder.length);
  if (!repository) return 'api';
  const byPlace = scopeByPlace(doc, path, repository);
  if (byPlace === 'vendored' || doc.origin !== 'script') return byPlace ?? 'api';
  const bases = ancestry(doc);
  if (bases.some((name) => TEST_BASE.test(name))) return 'test';
  return byPlace ?? scopeOfScript(doc, bases, repository);
}

/** Gives each class its scope. `stated` is what the config says of it. An inner class follows its script. */
export function withScopes(
  classes: ClassDoc[],
  repositories: Repository[],
  stated: (doc: ClassDoc) => Scope | undefined,
): ClassDoc[] {
  const byName = new Map(classes.map((doc) => [doc.name, doc]));
  const ancestry: Ancestry = (doc) => {
    const names = new Set([doc.inherits ?? '']);
    for (const name of names) names.add(byName.get(name)?.inherits ?? '');
    return [...names];
  };
  const outerOf = (doc: ClassDoc): ClassDoc | undefined => byName.get(outerName(doc) ?? '');
  const scopeOf: (doc: ClassDoc) => Scope = memoize((doc) => {
    const outer = outerOf(doc);
    return stated(doc) ?? doc.scope ?? (outer ? scopeOf(outer) : foundScope(doc, repositories, ancestry));
  });
  // A site needs something to lead with.
  const present = new Set(classes.filter(({ internal }) => !internal).map(scopeOf));
  const leading = (['api', 'internal', 'example', 'test', 'vendored'] as const).find((scope) => present.has(scope));
  return classes.map((doc) => ({ ...doc, scope: scopeOf(doc) === leading && !stated(doc) ? 'api' : scopeOf(doc) }));
}
