import type { Content } from '../../files/output/staging.ts';
import type { Reference } from '../../link/reference.ts';
import { lightTopic, packSymbols } from '../../link/search-data.ts';
import { type ApiSymbol, type ClassDoc, symbolName } from '../../model/api.ts';
import { lazy } from '../../model/collections.ts';
import { declaration } from '../../model/signature.ts';
import { pagesOf } from '../pages/index.ts';
import { classEntries, isLarge } from './navigation.ts';
import type { Site } from './site.ts';

/** A script that hands data to the page. `JSON.parse` is much faster than a literal of the same size. */
export function dataScript(name: string, value: unknown): string {
  const json = JSON.stringify(value);
  const literal =
    json.length > 200_000 && typeof value === 'object' ? `JSON.parse('${json.replace(/[\\']/g, '\\$&')}')` : json;
  return `gdrefData(${JSON.stringify(name)},${literal})`;
}

function previews(site: Site, doc: ClassDoc): Record<string, string[]> {
  const { symbols, urls } = site.reference;
  // With no prototype it is a plain table, for whose keys V8 makes no hidden classes.
  const byAnchor = Object.create(null) as Record<string, string[]>;
  for (const symbol of symbols.symbolsOf(doc)) {
    const { value, lang } = site.brief(symbol);
    byAnchor[symbol.member ? urls.anchor(symbol) : ''] = [declaration(symbol), value, ...(lang ? [lang] : [])];
  }
  return byAnchor;
}

function symbolLine({ urls }: Reference, symbol: ApiSymbol): string {
  const { owner, member } = symbol;
  const { inherits, autoload, scope = 'api' } = owner;
  const [name, url] = [symbolName(symbol), urls.symbol(symbol)];
  return JSON.stringify(
    member
      ? { name, kind: member.kind, url, enum: member.enum }
      : { name, kind: 'class', url, inherits, autoload, scope },
  );
}

/** What other tools and other gdref sites link through. `docs/links.md` describes it. */
function symbolsJson({ reference }: Site): Uint8Array {
  // Joined as text, the lines of a large reference would take six times the file's size.
  const classes = reference.classes.map((doc, index) => {
    const lines = reference.symbols.symbolsOf(doc).map((symbol) => symbolLine(reference, symbol));
    return Buffer.from((index > 0 ? ',\n' : '') + lines.join(',\n'));
  });
  const head = `{"formatVersion":1,"title":${JSON.stringify(reference.title)},"symbols":[\n`;
  return Buffer.concat([Buffer.from(head), ...classes, Buffer.from('\n]}\n')]);
}

export function searchFiles(site: Site): [string, () => Content][] {
  const { reference } = site;
  const script = (name: string, value: () => unknown): [string, () => string] => [
    `${name}.js`,
    () => dataScript(name, value()),
  ];
  const topics = lazy(() => pagesOf(site).flatMap((page) => page.topics?.() ?? []));
  return [
    ['symbols.json', () => symbolsJson(site)],
    script('search/symbols', () => packSymbols(reference, reference.classes, reference.popularity())),
    ...(isLarge(reference) ? [script('navigation', () => classEntries(site))] : []),
    script('search/titles', () => topics().map(lightTopic)),
    script('search/topics', topics),
    ...reference.classes.map((doc) => script(`previews/${reference.urls.classFile(doc)}`, () => previews(site, doc))),
  ];
}
