import { basename, dirname, join, resolve } from 'node:path';
import { isInside, statOf } from '../../files/paths.ts';
import { textOrNothing } from '../../files/text.ts';
import { walk } from '../../files/walk.ts';
import { descendants, idsIn } from '../../markup/tree.ts';
import { groupBy, lazy, memoize } from '../../model/collections.ts';
import type { Guide, ManualPage } from '../../model/guide.ts';
import { slugOf } from '../../model/names.ts';
import type { LinkTarget, Sources } from '../../model/sources.ts';
import { isImage } from '../file-kinds.ts';
import { PageFinder, decodedPath, withoutPageEnding } from '../guides/routes.ts';
import type { Inventory } from '../inputs.ts';
import type { Project } from '../project/projects.ts';

/** Sphinx gathers every image in one folder, which authors then link to. */
const SPHINX_IMAGE = /(^|\/)_images\//;
const IMPORTED_UID = /^uid="(.+)"/m;
const CLASS_LABEL =
  /^class_(.+?)(?:_(?:private_method|method|property|signal|constant|annotation|theme_[a-z]+(?:_size)?)_(.+))?$/;
const ENUM_LABEL = /^enum_([^_]+)_(.+)$/;
const CLASS_PAGE = /(?:^|\/)class_([^/]+?)(?:\.(?:html|rst|md))?\/?$/i;
/** How bundlers name the top of a site. */
const SITE_ALIAS = /^(@site|@|~)\//;

/** Finds what an address in a document means, in any of the ways that generators let one be written. */
export class LinkFinder {
  readonly #sources: Sources;
  readonly #inventory: Inventory;
  readonly #uids: Map<string, string>;
  readonly #retired: Set<ManualPage>;

  constructor(sources: Sources, inventory: Inventory, projects: Project[]) {
    this.#sources = sources;
    this.#inventory = inventory;
    this.#uids = new Map(projects.flatMap(({ uids }) => [...uids]));
    this.#retired = new Set(sources.retired);
  }

  readonly #pages = lazy(() => {
    const { guides, homes, quirks, retired } = this.#sources;
    const documents = [...guides, ...homes, ...quirks].filter(({ locale }) => !locale);
    return new PageFinder<ManualPage>([...documents, ...retired]);
  });

  readonly #classNames = lazy(
    () =>
      new Map(
        [...this.#sources.engine.names(), ...this.#sources.classes.map(({ name }) => name)].map((name) => [
          name.toLowerCase(),
          name,
        ]),
      ),
  );

  readonly #labels = lazy(() => {
    const documents = [...this.#sources.homes, ...this.#sources.guides].filter(({ locale }) => !locale);
    const entries = (idsOf: (guide: Guide) => string[]): [string, LinkTarget][] =>
      documents.flatMap((guide) =>
        idsOf(guide).map((id): [string, LinkTarget] => [slugOf(id), { page: guide.file, fragment: id }]),
      );
    const anchors = ({ body }: Guide): string[] =>
      descendants(body).flatMap((node) => (node.type === 'anchor' ? [node.id] : []));
    // A label that someone wrote goes before a heading that happens to read the same.
    return new Map([...entries(({ body, titleSlug = '' }) => [titleSlug, ...idsIn(body)]), ...entries(anchors)]);
  });

  readonly #filesNamed = memoize((folder: string) => groupBy(walk(folder).value, (path) => basename(path)));

  /** An image's `uid://` is in the `.import` file beside it. */
  readonly #importedUids = lazy(() => {
    const images = this.#inventory.inputs.flatMap(({ files }) => files.filter(isImage));
    return new Map(images.map((path) => [IMPORTED_UID.exec(textOrNothing(`${path}.import`))?.[1], path]));
  });

  /** The folder that `res://` and `/` count from, for a file. */
  topOf(file: string): string {
    const { roots, bounds } = this.#inventory;
    const holds = (folder: string): boolean => isInside(folder, resolve(file));
    return (
      (roots.known(resolve(file)) ?? roots.all.find(({ folder }) => holds(folder)))?.folder ??
      bounds.find(holds) ??
      dirname(file)
    );
  }

  /** The paths that an address may mean, the likeliest first. */
  candidates({ file, manual: folder }: ManualPage, address: string): string[] {
    const imported = address.startsWith('uid://') ? this.#importedUids().get(address) : undefined;
    if (imported) return [imported];
    const written = decodedPath((this.#uids.get(address) ?? address).replace(/^\/?#\//, '/')).replace(SITE_ALIAS, '/');
    const top = this.topOf(file);
    if (written.startsWith('res://')) {
      const prefix = this.#inventory.roots.all.find((root) => root.folder === top)?.prefix ?? '';
      return [join(top, written.replace(`res://${prefix}`, '').replace('res://', ''))];
    }
    const manual = this.#sources.manuals.find((each) => each.folder === folder);
    const site = manual ? [manual.folder, ...manual.statics] : [];
    // A site under a path of its own, as on GitHub Pages, has that at the start of such links.
    if (written.startsWith('/'))
      return [written, written.replace(/^\/[^/]+(?=\/)/, '')].flatMap((path) =>
        [...site, top].map((base) => join(base, path)),
      );
    // Where each page is a folder, links count from one level further down.
    const asFolders = manual
      ? [withoutPageEnding(file), ...(this.#pages().at(file)?.routes ?? []).map((route) => join(manual.folder, route))]
      : [];
    // A browser stops at the top of the site, however many levels a link climbs.
    const fromTop = site.map((base) => resolve(base, written.replace(/^(\.\.\/)+/, '')));
    const built =
      manual?.generator === 'sphinx' && SPHINX_IMAGE.test(written)
        ? this.#filesNamed(manual.folder).get(basename(written))
        : undefined;
    return [...[dirname(file), ...asFolders].map((base) => resolve(base, written)), ...fromTop, ...(built ?? [])];
  }

  #classNamed(name: string | undefined): string | undefined {
    return this.#classNames().get(name?.toLowerCase() ?? '');
  }

  /** A label of Sphinx: one in a guide, or one that the official generator gives the API. */
  label(name: string): LinkTarget | undefined {
    const [, className, member] = CLASS_LABEL.exec(name) ?? ENUM_LABEL.exec(name) ?? [];
    const api = this.#classNamed(className);
    return api ? { api, fragment: member } : this.#labels().get(slugOf(name));
  }

  #targetAt(path: string, fragment: string | undefined): LinkTarget | undefined {
    const page = this.#pages().at(path);
    if (!page || !this.#retired.has(page)) return page && { page: page.file, fragment };
    const api = this.#classNamed(page.apiPageOf);
    return api ? { api, fragment } : undefined;
  }

  /** The guide, quirk or class that a local address leads to. */
  page(from: ManualPage, address: string): LinkTarget | undefined {
    // docsify writes a fragment as `?id=`.
    const fragment = /(?:\?id=|(?<!^\/?)#|^#(?!\/))(.*)$/s.exec(address)?.[1];
    const path = decodedPath(address.replace(/^\/?#\//, '/'));
    if (!path) return { page: from.file, fragment };
    const candidates = this.candidates(from, address);
    const found = candidates.map((each) => this.#targetAt(each, fragment)).find(Boolean);
    if (found) return found;
    const api = this.#classNamed(CLASS_PAGE.exec(path)?.[1]);
    // MyST lets a bare name be a label.
    return api ? { api, fragment } : this.#asLabel(path, candidates);
  }

  #asLabel(path: string, candidates: string[]): LinkTarget | undefined {
    const isSphinx = this.#sources.manuals.some(({ generator }) => generator === 'sphinx');
    return isSphinx && /^[\w-]+$/.test(path) && !candidates.some(statOf) ? this.label(path) : undefined;
  }

  /** The guide that an address on the manual's present site shows. */
  published(address: string): LinkTarget | undefined {
    for (const { folder, siteUrl } of this.#sources.manuals) {
      const base = siteUrl?.replace(/\/?$/, '/');
      if (!base || !address.startsWith(base)) continue;
      const path = decodedPath(address.slice(base.length)).replace(/^(latest|stable)\//, '');
      if (path) return this.#targetAt(join(folder, path), address.split('#')[1]);
    }
    return undefined;
  }
}
