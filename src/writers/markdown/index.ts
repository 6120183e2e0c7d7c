import type { Content } from '../../files/output/staging.ts';
import { quirkTitle } from '../../link/search-data.ts';
import { truncate } from '../../markup/text.ts';
import { markdownLink, markdownText } from '../../markup/to-markdown.ts';
import { type ClassDoc, displayName, isApi } from '../../model/api.ts';
import { lazy } from '../../model/collections.ts';
import { pagesOf } from '../pages/index.ts';
import type { Site } from '../site/site.ts';
import { MarkdownDocument, markdownPath } from './document.ts';

const MOST_USED = 100;
/** With more than this, briefs are cut shorter, so that the index still fits an assistant's context. */
const MANY_CLASSES = 500;

/** Gives the file that stands for a page. */
type FileOf = (page: string) => string;

const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [`## ${title}`, '', ...lines, ''] : [];

/** An index in the `llms.txt` format: a line for each class, guide and quirk, the most used classes first. */
function index(site: Site, short: boolean, fileOf: FileOf): string {
  const { reference, t } = site;
  const { urls } = reference;
  const classes = reference.classes.filter(isApi);
  const item = (label: string, url: string | undefined, note: string): string =>
    `- ${markdownLink(markdownText(label), url && fileOf(url))}${note && `: ${markdownText(note)}`}`;
  const quirkLines = (isForeign: boolean): string[] =>
    (short ? [] : reference.siteQuirks())
      .filter((quirk) => reference.isForeign(quirk) === isForeign)
      .map((quirk) => item(quirkTitle(site.quirk(quirk).value), urls.quirk(quirk), ''));
  const weight = (owner: ClassDoc): number => reference.popularity().weight({ owner });
  const top = new Set(classes.toSorted((a, b) => weight(b) - weight(a)).slice(0, MOST_USED));
  const line =
    (length: number) =>
    (owner: ClassDoc): string =>
      item(displayName(owner), urls.symbol({ owner }), truncate(site.brief({ owner }).value, length));
  const about = reference.config.description ?? reference.sources.description;
  const other = short
    ? 'The most used classes. [llms.txt](llms.txt) lists every class and quirk.'
    : '[llms-short.txt](llms-short.txt) has only the most used classes.';
  return [
    `# ${markdownText(reference.title)}`,
    '',
    `> ${about ? `${markdownText(about)} ` : ''}Each link is one Markdown file. A class's file has its members, with their quirks: behaviour that the formal docs don't warn of.`,
    '',
    other,
    '',
    ...section(classes.length > MOST_USED ? t.mostUsed : t.classes, [...top].map(line(100))),
    ...section(
      t.guides,
      reference.guides
        .map((each) => site.guide(each).value)
        .map((guide) => item(guide.title, urls.guide(guide), truncate(guide.description, 100))),
    ),
    ...section(
      t.classes,
      short ? [] : classes.filter((doc) => !top.has(doc)).map(line(classes.length > MANY_CLASSES ? 32 : 60)),
    ),
    ...section(t.quirks, quirkLines(false)),
    ...section(t.engineQuirks, quirkLines(true)),
    // The format's name for what a reader may skip.
    ...section('Optional', short ? [] : reference.classes.filter((doc) => !isApi(doc)).map(line(60))),
  ].join('\n');
}

export const llmsFiles = (site: Site, fileOf: FileOf): [string, () => string][] => [
  ['llms.txt', () => index(site, false, fileOf)],
  ['llms-short.txt', () => index(site, true, fileOf)],
];

/** The guides, the API and the quirks in one file. Each part says which file it is, and its links count from there. */
function fullText(site: Site, twins: Map<string, () => Uint8Array>): Uint8Array {
  const { reference } = site;
  const { urls } = reference;
  const pages = [
    ...reference.guides.map((guide) => urls.guide(guide)),
    ...reference.classes.filter(isApi).map((owner) => urls.symbol({ owner }) ?? ''),
    ...reference.siteQuirks().map((quirk) => urls.quirk(quirk)),
  ];
  const parts = pages
    .map(markdownPath)
    .flatMap((path) => [Buffer.from(`\n<!-- ${path} -->\n\n`), twins.get(path)?.() ?? Buffer.alloc(0)]);
  return Buffer.concat([Buffer.from(`# ${markdownText(reference.title)}\n`), ...parts]);
}

/** What a site has beside its pages: a Markdown twin of each, and their indexes. */
export function markdownFiles(site: Site): [string, () => Content][] {
  const twins = new Map<string, () => Uint8Array>();
  for (const { address, markdown } of pagesOf(site)) {
    if (!markdown) continue;
    // Each is kept for `llms-full.txt`, and as bytes it takes half the room.
    twins.set(
      markdownPath(address),
      lazy(() => Buffer.from(`${markdown(new MarkdownDocument(site, address))}\n`)),
    );
  }
  const files = [...llmsFiles(site, markdownPath), ...twins];
  return site.spec.mode === 'web' ? [...files, ['llms-full.txt', () => fullText(site, twins)]] : files;
}
