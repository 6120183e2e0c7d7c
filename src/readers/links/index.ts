import { dirname } from 'node:path';
import type { Root } from 'mdast';
import { packageFile } from '../../files/package.ts';
import { displayPath, isFile, isInside, realPath, statOf } from '../../files/paths.ts';
import { textOrNothing } from '../../files/text.ts';
import { bbcode } from '../../markup/bbcode/index.ts';
import { LABEL_SCHEME, isClip } from '../../markup/context.ts';
import { descendants, lineOf } from '../../markup/tree.ts';
import { type ClassDoc, proseOf } from '../../model/api.ts';
import { lazy, memoize } from '../../model/collections.ts';
import { UserError, diagnostic } from '../../model/diagnostic.ts';
import type { ManualPage } from '../../model/guide.ts';
import { lineCounter } from '../../model/lines.ts';
import type { Settings } from '../../model/settings.ts';
import { type LinkTarget, STYLE_URL, type Sources, assetKey } from '../../model/sources.ts';
import { isImage } from '../file-kinds.ts';
import type { Inventory } from '../inputs.ts';
import type { Project } from '../project/projects.ts';
import { type SourceLinker, sourceLinker, withoutLine } from '../source-links.ts';
import { LinkFinder } from './finder.ts';
import { isDownload, isFont, isLiveSvg } from './safe-files.ts';

const ON_THE_WEB = /^(?!(res|uid):\/\/|label:)([a-z][\w+.-]*:|\/\/|\$DOCS_URL|$)/i;

/** What an address stands in. */
type Use = 'link' | 'image' | 'video' | 'style';

const FITS: Record<Exclude<Use, 'link'>, { test(path: string): boolean; what: string }> = {
  image: { test: isImage, what: 'an image that a browser can show' },
  video: { test: isClip, what: 'a clip that a browser can play' },
  style: { test: (path) => isImage(path) || isFont(path), what: 'an image or a font' },
};

/** Finds the pages and files that prose refers to. It takes no file from outside the inputs. */
class Collector {
  readonly #sources: Sources;
  readonly #finder: LinkFinder;
  readonly #bounds: () => string[];
  readonly #linker: (folder: string) => SourceLinker | undefined;

  constructor(sources: Sources, inventory: Inventory, settings: Settings, projects: Project[]) {
    this.#sources = sources;
    this.#finder = new LinkFinder(sources, inventory, projects);
    const styleFolders = (settings.css ?? []).map((file) => dirname(file));
    this.#bounds = lazy(() => [...inventory.bounds, ...styleFolders, packageFile('content')].map(realPath));
    this.#linker = memoize((folder) => sourceLinker(folder, settings.sourceUrl));
  }

  /** Why a file can't be published, if it can't. */
  refusal(path: string): string | undefined {
    const real = realPath(path);
    if (!this.#bounds().some((bound) => isInside(bound, real))) return 'is outside the inputs';
    return isLiveSvg(real) ? 'holds a script or embedded HTML' : undefined;
  }

  /** Returns what is wrong with the address, if anything is. */
  #addFile(from: ManualPage, address: string, use: Use): string | undefined {
    const candidates = this.#finder.candidates(from, address);
    const path = candidates.find(statOf) ?? candidates[0] ?? '';
    const refusal = this.refusal(path);
    if (refusal) return `"${address}" ${refusal}, so it is left out.`;
    if (!statOf(path)) return `There is no file at "${address}".`;
    const [key, real] = [assetKey(from.file, address), realPath(path)];
    const url = use === 'link' ? this.#linker(this.#finder.topOf(from.file))?.(path) : undefined;
    const isOfManual = this.#sources.manuals.some(({ folder, statics }) =>
      [folder, ...statics].some((each) => isInside(each, path)),
    );
    const isPublished =
      use === 'link' ? isImage(real) || isClip(real) || (isDownload(real) && isOfManual) : FITS[use].test(real);
    if (isPublished && isFile(real)) this.#sources.assets.set(key, real);
    else if (use !== 'link') return `"${address}" is not ${FITS[use].what}.`;
    else if (url) this.#sources.links.set(key, { url: withoutLine(url) });
    else return `"${address}" is not a page, and there is no git remote to link it to. Set "sourceUrl".`;
    return undefined;
  }

  add(from: ManualPage, line: number, address: string, use: Use): void {
    const finder = this.#finder;
    const label = address.startsWith(LABEL_SCHEME) ? address.slice(LABEL_SCHEME.length) : undefined;
    const isLocal = !ON_THE_WEB.test(address);
    const findPage = (): LinkTarget | undefined => {
      if (label !== undefined) return finder.label(label);
      return isLocal ? finder.page(from, address) : finder.published(address);
    };
    const target = use === 'link' ? findPage() : undefined;
    if (target) return void this.#sources.links.set(assetKey(from.file, address), target);
    if (!isLocal) return;
    const problem = label === undefined ? this.#addFile(from, address, use) : `Nothing has the label "${label}".`;
    if (problem) this.#sources.diagnostics.push(diagnostic('broken-link', from.file, line, problem));
  }

  /** With `line`, the tree is a comment's, whose links are on the web. */
  addTree(from: ManualPage, tree: Root, line?: number): void {
    for (const node of descendants(tree)) {
      if (node.type === 'image' || node.type === 'video' || (node.type === 'link' && line === undefined))
        this.add(from, line ?? lineOf(node), node.url, node.type);
    }
  }

  addClass(doc: ClassDoc): void {
    const from = { file: doc.file ?? '' };
    if (doc.icon) this.add(from, doc.line ?? 1, doc.icon, 'image');
    for (const item of [doc, ...doc.members]) {
      for (const text of proseOf(item))
        if (text.includes('[img')) this.addTree(from, bbcode(text).tree, item.line ?? 1);
    }
  }

  addStylesheet(path: string): void {
    const text = textOrNothing(path);
    const lineAt = lineCounter(text);
    for (const { 2: address = '', index } of text.matchAll(STYLE_URL))
      if (!address.startsWith('#')) this.add({ file: displayPath(path) }, lineAt(index), address, 'style');
  }
}

export function collectLinks(sources: Sources, inventory: Inventory, settings: Settings, projects: Project[]): void {
  const collector = new Collector(sources, inventory, settings, projects);
  const documents = [...sources.homes, ...sources.guides, ...sources.quirks.filter(({ bundled }) => !bundled)];
  for (const document of documents) collector.addTree(document, document.body);
  for (const doc of sources.classes) if (!doc.internal) collector.addClass(doc);
  for (const path of settings.css ?? []) collector.addStylesheet(path);
  if (sources.about.logo && collector.refusal(sources.about.logo)) sources.about.logo = undefined;
  const live = [settings.logo, settings.favicon].find((file) => file && (!isImage(file) || isLiveSvg(file)));
  if (live)
    throw new UserError(
      `${displayPath(live)} is named as the logo or the favicon, but is not an image, or holds a script.`,
    );
}
