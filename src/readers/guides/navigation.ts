// Makes the guides' tree from what a manual states, and from its folders for the rest.
import { basename, dirname, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { isRecord, readJson } from '../../files/json.ts';
import { displayPath, isFolder, isInside, namesIn, stepsTo, toPosix } from '../../files/paths.ts';
import { textOrNothing } from '../../files/text.ts';
import type { TocTree } from '../../markup/dialects/syntax.ts';
import { compareText } from '../../model/api.ts';
import { groupBy } from '../../model/collections.ts';
import { type Diagnostic, diagnostic } from '../../model/diagnostic.ts';
import { type Guide, type NavItem, flattenNav } from '../../model/guide.ts';
import { humanised } from '../../model/names.ts';
import type { NavEntry } from './nav-entries.ts';
import { PageFinder, decodedPath, withoutPageEnding } from './routes.ts';

/** A guide with what its front matter and its toctrees say of its place. */
export interface PlacedGuide extends Guide {
  /** In place of its title, in the tree. */
  navLabel?: string;
  /** The title of the guide that it stands under. */
  parent?: string;
  tocTrees?: TocTree[];
}

const LAST = Number.MAX_SAFE_INTEGER;
const NUMBER_PREFIX = /^(\d+)[-_. ]/;
const isFront = ({ file }: Guide): boolean => /^(index|readme|home)\./i.test(basename(file));
const itemOf = ({ name, navLabel }: PlacedGuide): NavItem => ({ guide: name, label: navLabel, children: [] });

interface Ordered {
  item: NavItem;
  order: number;
  key: string;
}

const inOrder = (entries: Ordered[]): NavItem[] =>
  entries.toSorted((a, b) => a.order - b.order || compareText(a.key, b.key)).map(({ item }) => item);
const prefixNumber = (name: string): number => Number(NUMBER_PREFIX.exec(name)?.[1] ?? LAST);

export class TreeBuilder {
  readonly #folder: string;
  readonly #guides: PlacedGuide[];
  readonly #finder: PageFinder<PlacedGuide>;
  readonly #collections: Map<string, string | undefined>;
  readonly #placed = new Set<Guide>();
  /** The links of the stated order that lead nowhere. */
  readonly deadLinks: string[] = [];
  /** The faults in the files that describe folders. */
  readonly diagnostics: Diagnostic[] = [];

  constructor(folder: string, guides: PlacedGuide[], collections: Map<string, string | undefined> = new Map()) {
    this.#folder = folder;
    this.#guides = guides;
    this.#finder = new PageFinder(guides);
    this.#collections = collections;
  }

  #find(link: string, from: string): PlacedGuide | undefined {
    const path = decodedPath(link.replace(/^\/?#\//, '/'));
    return (
      this.#finder.at(join(path.startsWith('/') ? this.#folder : from, path)) ??
      this.#guides.find(({ name }) => name === link)
    );
  }

  #take(guide: PlacedGuide, label?: string): NavItem {
    this.#placed.add(guide);
    const item = { ...itemOf(guide), ...(label && { label }) };
    item.children = (guide.tocTrees ?? []).flatMap((tree) => this.#tocItems(tree, dirname(resolve(guide.file))));
    return item;
  }

  #tocItems({ caption, entries, glob }: TocTree, from: string): NavItem[] {
    const matching = (pattern: string): NavEntry[] => {
      const matches = picomatch(pattern);
      const paths = this.#guides.map(({ file }) => withoutPageEnding(toPosix(relative(from, file))));
      return paths.filter((path) => matches(path)).map((link) => ({ link, children: [] }));
    };
    const stated = entries.flatMap((entry) =>
      glob && entry.link.includes('*') ? matching(entry.link) : [{ ...entry, children: [] }],
    );
    const children = this.stated(stated, from);
    return caption ? [{ label: caption, children }] : children;
  }

  /** The items for an order that a config, a sidebar file or a toctree states. */
  stated(entries: NavEntry[], from: string = this.#folder): NavItem[] {
    return entries.flatMap(({ label, link, children }): NavItem[] => {
      if (link && /^https?:\/\//.test(link))
        return [{ label: label ?? link, url: link, children: this.stated(children, from) }];
      const guide = link === undefined ? undefined : this.#find(link, from);
      const folder = link === undefined ? undefined : join(from, decodedPath(link));
      // A folder that is named with nothing under it stands for all that it holds.
      const isWholeFolder =
        folder &&
        children.length === 0 &&
        isFolder(folder) &&
        (folder !== this.#folder || link === '.') &&
        !link?.endsWith('/');
      if (isWholeFolder || (folder && !guide && isFolder(folder))) {
        const items = this.#fromFolder(folder);
        return label ? [{ label, children: [...items, ...this.stated(children, from)] }] : items;
      }
      if (link !== undefined && !guide) this.deadLinks.push(link);
      const own = guide && !this.#placed.has(guide) ? this.#take(guide, label) : { label, children: [] };
      return [{ ...own, children: [...own.children, ...this.stated(children, from)] }];
    });
  }

  /** Sphinx's tree grows from the front page's toctrees. */
  fromTocTrees(): NavItem[] {
    const front = this.#finder.at(this.#folder);
    if (!front?.tocTrees?.length) return [];
    const { children, ...own } = this.#take(front);
    return [{ ...own, children: [] }, ...children];
  }

  /** What Docusaurus is told of a folder. */
  #category(folder: string): Record<string, unknown> {
    const file = displayPath(join(folder, '_category_.json'));
    const { value, diagnostics } = readJson(textOrNothing(file) || '{}', file);
    this.diagnostics.push(
      ...diagnostics.map(({ line, message }) => diagnostic('unsupported-markup', file, line, message)),
    );
    return isRecord(value) ? value : {};
  }

  #group(folder: string): Ordered {
    const name = basename(folder);
    const { label, position } = this.#category(folder);
    const collection = name.replace(/^_/, '');
    const front = this.#guides.find(
      (guide) => isFront(guide) && dirname(resolve(guide.file)) === folder && !this.#placed.has(guide),
    );
    const own = front ? this.#take(front) : { children: [] };
    const named = typeof label === 'string' ? label : this.#collections.get(collection);
    const hasOwnTitle = front && !/^(index|readme|overview|introduction)$/i.test(front.title);
    const item = {
      ...own,
      label: named ?? front?.navLabel ?? (hasOwnTitle ? undefined : humanised(name)),
      children: [...own.children, ...this.#fromFolder(folder)],
    };
    // Collections follow the pages that are in none.
    const collectionIndex = [...this.#collections.keys()].indexOf(collection);
    const stated = typeof position === 'number' ? position : front?.order;
    return {
      item,
      order: collectionIndex < 0 ? (stated ?? prefixNumber(name)) : LAST,
      key: `1 ${String(collectionIndex).padStart(4)} ${name}`,
    };
  }

  #fromFolder(folder: string): NavItem[] {
    const below = this.#guides.filter((guide) => !this.#placed.has(guide) && isInside(folder, resolve(guide.file)));
    const byFirstStep = groupBy(below, ({ file }) => stepsTo(folder, file)[0] ?? '');
    const entries = [...byFirstStep].flatMap(([step, [guide]]): Ordered[] => {
      const path = join(folder, step);
      if (!guide || this.#placed.has(guide)) return [];
      if (resolve(guide.file) === path)
        return [
          {
            item: this.#take(guide),
            order: isFront(guide) ? -LAST : (guide.order ?? prefixNumber(step)),
            key: `0 ${guide.name}`,
          },
        ];
      const holdsCollections = namesIn(path).some((name) => name[0] === '_' && this.#collections.has(name.slice(1)));
      return holdsCollections
        ? this.#fromFolder(path).map((item, index) => ({ item, order: LAST, key: `2 ${String(index).padStart(6)}` }))
        : [this.#group(path)];
    });
    return inOrder(entries);
  }

  /** Just the Docs puts a page under the one that its `parent` names. */
  #nestByParent(items: NavItem[]): NavItem[] {
    const guideOf = (item: NavItem): PlacedGuide | undefined => this.#guides.find(({ name }) => name === item.guide);
    const all = flattenNav(items);
    let top = items;
    for (const item of all) {
      const wanted = guideOf(item)?.parent;
      const parent =
        wanted && all.find((each) => guideOf(each)?.title === wanted && !flattenNav([item]).includes(each));
      if (!parent) continue;
      top = top.filter((each) => each !== item);
      for (const each of all) each.children = each.children.filter((child) => child !== item);
      parent.children.push(item);
    }
    return top;
  }

  /** All that has no place yet, by its folders, number prefixes and front matter. */
  rest(): NavItem[] {
    const items = this.#fromFolder(this.#folder);
    return this.#guides.some(({ parent }) => parent) ? this.#nestByParent(items) : items;
  }
}
