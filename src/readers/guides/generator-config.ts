// What another generator's config says of its manual.
import { dirname, join } from 'node:path';
import { parseDocument } from 'yaml';
import { isRecord } from '../../files/json.ts';
import { displayPath, isFile } from '../../files/paths.ts';
import type { FileStore } from '../../files/store.ts';
import { type Diagnostic, type Read, diagnostic, messageOf } from '../../model/diagnostic.ts';
import type { Manual, SiteGenerator } from '../../model/guide.ts';
import { lineCounter } from '../../model/lines.ts';
import type { ManualPlace } from './find.ts';
import { type NavEntry, sidebarEntries } from './nav-entries.ts';
import { firstObjectIn, literalFor } from './script-literals.ts';

export interface GeneratorConfig extends Omit<Manual, 'folder' | 'generator'> {
  /** Its order and groups, where it states them. */
  nav?: NavEntry[];
  /** Files that are only for inclusion in others. */
  excludes: string[];
  variables?: Record<string, string>;
  /** Jekyll's collections, by their folders, with their labels. */
  collections?: Map<string, string | undefined>;
  collectionsFolder?: string;
}

interface ConfigContext extends ManualPlace {
  configFile: string;
  store: FileStore;
  /** Says what could not be read, in the config or in another file. */
  report(line: number, message: string, file?: string): void;
}

type ConfigReader = (text: string, context: ConfigContext) => Partial<GeneratorConfig>;

const COMPUTED_SIDEBAR =
  'This sidebar is not plain data, and gdref runs no config, so the guides follow their folders. "nav" gives them an order.';

const textIn = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);
const recordIn = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

/** Tags such as `!!python/name:` are read as plain text. Of a file with a fault, what can be read is kept. */
function yamlOf(text: string, { report }: ConfigContext): Record<string, unknown> {
  const document = parseDocument(text, {
    schema: 'failsafe',
    logLevel: 'silent',
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [fault] = document.errors;
  if (fault)
    report(
      lineCounter(text)(fault.pos[0]),
      `This is not valid YAML, so the title and the order of the guides may be wrong: ${fault.message}`,
    );
  return recordIn(document.toJS());
}

/** The `sidebar` key of a script. */
function sidebarIn(text: string, { report }: ConfigContext): NavEntry[] | undefined {
  const literal = literalFor(text, 'sidebar');
  const keyAt = text.search(/^[^\n/*]*\bsidebar\s*(?:[,}]|:(?!\s*(?:false|['"]auto)))/m);
  if (literal === undefined && keyAt >= 0) report(lineCounter(text)(keyAt), COMPUTED_SIDEBAR);
  return sidebarEntries(literal);
}

/** The first string that a script or a TOML file gives for a key. */
const stringFor = (text: string, key: string): string | undefined =>
  new RegExp(String.raw`^[^\n/#]*?\b${key}\s*[:=]\s*(?:\{\s*(?:src|light)\s*:\s*)?["']([^"'\n]+)["']`, 'm').exec(
    text,
  )?.[1];

function mkdocsNav(value: unknown): NavEntry[] {
  if (typeof value === 'string') return [{ link: value, children: [] }];
  if (Array.isArray(value)) return value.flatMap(mkdocsNav);
  return Object.entries(recordIn(value)).map(([label, inner]) =>
    typeof inner === 'string' ? { label, link: inner, children: [] } : { label, children: mkdocsNav(inner) },
  );
}

const mkdocs: ConfigReader = (text, context) => {
  const config = yamlOf(text, context);
  return {
    title: textIn(config.site_name),
    siteUrl: textIn(config.site_url),
    logo: textIn(recordIn(config.theme).logo),
    nav: config.nav ? mkdocsNav(config.nav) : undefined,
    excludes: textIn(config.exclude_docs)?.split('\n').filter(Boolean),
  };
};

const jekyll: ConfigReader = (text, context) => {
  const config = yamlOf(text, context);
  const labels = recordIn(recordIn(config.just_the_docs).collections);
  const names = Array.isArray(config.collections)
    ? config.collections.map(String)
    : Object.keys({ ...labels, ...recordIn(config.collections) });
  const variables = Object.entries(config).flatMap(([key, value]) =>
    typeof value === 'string' ? [[`site.${key}`, value]] : [],
  );
  return {
    title: textIn(config.title),
    logo: textIn(config.logo),
    siteUrl: textIn(config.url) && `${String(config.url)}${textIn(config.baseurl) ?? ''}`,
    variables: Object.fromEntries(variables) as Record<string, string>,
    collections: new Map(names.map((name) => [name, textIn(recordIn(labels[name]).name)])),
    collectionsFolder: textIn(config.collections_dir),
    excludes: ['_includes', '_posts', ...(Array.isArray(config.exclude) ? config.exclude.map(String) : [])],
  };
};

const vitepress: ConfigReader = (text, context) => ({
  title: stringFor(text, 'title'),
  logo: stringFor(text, 'logo'),
  statics: [join(context.folder, 'public')],
  nav: sidebarIn(text, context),
  excludes: [literalFor(text, 'srcExclude')].flat().filter((each) => typeof each === 'string'),
});

const docusaurus: ConfigReader = (text, { configFile, store, report }) => {
  const site = dirname(configFile);
  const sidebars = ['js', 'ts', 'json', 'mjs'].map((extension) => join(site, `sidebars.${extension}`)).find(isFile);
  const literal = sidebars && firstObjectIn(store.text(sidebars).value ?? '');
  if (sidebars && literal === undefined) report(1, COMPUTED_SIDEBAR, sidebars);
  return {
    title: stringFor(text, 'title'),
    logo: stringFor(text.slice(Math.max(text.search(/\blogo\s*:/), 0)), 'src'),
    statics: [join(site, 'static'), site],
    nav: sidebarEntries(literal),
    excludes: ['_*'],
  };
};

const starlight: ConfigReader = (text, context) => ({
  title: stringFor(text, 'title'),
  logo: stringFor(text, 'logo'),
  statics: ['public', 'src', '.'].map((name) => join(dirname(context.configFile), name)),
  nav: sidebarIn(text, context),
  excludes: ['_*'],
});

const CONFIG_READERS: Record<SiteGenerator, ConfigReader> = {
  mkdocs,
  jekyll,
  vitepress,
  docusaurus,
  starlight,
  sphinx: (text, { folder }) => ({
    title: stringFor(text, 'project'),
    logo: stringFor(text, 'html_logo'),
    statics: [join(folder, '_static')],
  }),
  mdbook: (text, { configFile }) => ({ title: configFile.endsWith('.toml') ? stringFor(text, 'title') : undefined }),
  docsify: () => ({ excludes: ['_navbar.md', '_coverpage.md', '_404.md'] }),
  wiki: () => ({ excludes: ['_Footer.md', '_Header.md'] }),
};

export function readGeneratorConfig(place: ManualPlace, store: FileStore): Read<GeneratorConfig> {
  const { generator, configFile, folder } = place;
  const none = { statics: [], excludes: [] };
  if (!generator || !configFile) return { value: none, diagnostics: [] };
  const diagnostics: Diagnostic[] = [];
  const report: ConfigContext['report'] = (line, message, file = configFile) =>
    void diagnostics.push(diagnostic('unsupported-markup', displayPath(file), line, message));
  try {
    const read = CONFIG_READERS[generator](store.text(configFile).value ?? '', { ...place, configFile, store, report });
    const { statics = [], excludes = [], logo } = read;
    const logoFile = logo && [folder, ...statics].map((base) => join(base, logo)).find(isFile);
    return { value: { ...read, statics, excludes, logo: logoFile }, diagnostics };
  } catch (error) {
    report(1, `This config can't be read, so the guides follow their folders: ${messageOf(error).split('\n')[0]}`);
    return { value: none, diagnostics };
  }
}
