import { packageFile, readPackageBytes, readPackageText } from '../files/package.ts';
import { lazy } from '../model/collections.ts';
import { isGodot3 } from '../model/engine.ts';
import type { Guide } from '../model/guide.ts';
import type { Quirk } from '../model/quirk.ts';
import type { Settings } from '../model/settings.ts';
import type { Sources } from '../model/sources.ts';
import { suggestion } from '../model/spelling.ts';

type QuirkText = Pick<Quirk, 'body' | 'repro'>;

/** The package build parses `content/` once, so that no command pays for that. */
function load<T extends Pick<Quirk | Guide, 'file'>>(name: string): T[] {
  const items = JSON.parse(readPackageText('dist/content', name)) as T[];
  return items.map((item) => ({ ...item, bundled: true, file: packageFile(item.file) }));
}

function linesOf(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0, end: number; (end = bytes.indexOf('\n', start)) >= 0; start = end + 1)
    lines.push(bytes.subarray(start, end));
  return lines;
}

/** Their texts are most of their size, and a look-up shows few. So each is a line of JSON, decoded when it is first read. */
export const bundledQuirks: () => Quirk[] = lazy(() => {
  const lines = lazy(() => linesOf(readPackageBytes('dist/content/quirk-texts.jsonl')));
  return load<Omit<Quirk, keyof QuirkText>>('quirks.json').map((head, index) => {
    const text = lazy(() => JSON.parse(String(lines()[index])) as QuirkText);
    return {
      ...head,
      get body() {
        return text().body;
      },
      get repro() {
        return text().repro;
      },
    };
  });
});

export const bundledGuides: () => Guide[] = lazy(() => load<Guide>('guides.json'));

/** A project's own quirk or guide replaces a bundled one of the same name. */
function withBundled<T extends Quirk | Guide>(own: T[], bundled: T[], keyOf: (item: T) => string): T[] {
  const replaced = new Set(own.filter(({ locale }) => !locale).map(keyOf));
  return [...own, ...bundled.filter((item) => !replaced.has(keyOf(item)))];
}

/** Adds the quirks and guides that come with gdref, as far as the settings want them. */
export function addBundledDocuments(sources: Sources, settings: Settings): void {
  const hidden = new Set(settings.hideQuirks);
  const isEngineSite = (sources.hasEngine || settings.engineClasses === true) && !isGodot3(sources.engine.version);
  const wantsGuides = settings.bundledGuides ?? isEngineSite;
  const targetsGuides = sources.quirks.some(({ targets }) => targets.some((target) => target.startsWith('guide:')));
  const quirks = settings.bundledQuirks === false ? [] : bundledQuirks();
  // Those that a `reference.json` has kept give way to a file of the same id, as the bundled ones do.
  const isStored = ({ file }: Quirk): boolean => /\.json$/i.test(file);
  const written = sources.quirks.filter((quirk) => !isStored(quirk));
  const own = withBundled(written, sources.quirks.filter(isStored), ({ id }) => id);
  const ids = new Set([...own, ...(hidden.size > 0 ? bundledQuirks() : [])].map(({ id }) => id));
  for (const id of [...hidden].filter((each) => !ids.has(each)))
    sources.diagnostics.push(sources.settingReport(id, `There is no quirk "${id}" to hide.${suggestion(id, ids)}`));
  sources.quirks = withBundled(own, quirks, ({ id }) => id).filter(({ id }) => !hidden.has(id));
  sources.guides = withBundled(sources.guides, wantsGuides ? bundledGuides() : [], ({ name }) => name);
  sources.absentGuides = targetsGuides && !wantsGuides ? bundledGuides().map(({ name }) => name) : [];
}
