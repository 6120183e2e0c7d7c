import type { Nodes, PhrasingContent } from 'mdast';
import { proseLinks } from '../../link/prose-links.ts';
import { isAbsoluteUrl, relativeUrl } from '../../link/urls.ts';
import { bbcode } from '../../markup/bbcode/index.ts';
import { type HtmlContext, proseHtml } from '../../markup/html.ts';
import { markSample } from '../../markup/samples.ts';
import { withCodeSpans } from '../../markup/text.ts';
import { type ApiSymbol, type ClassDoc, displayName, symbolName } from '../../model/api.ts';
import { memoize, perObject } from '../../model/collections.ts';
import { type Html, escapeHtml, joinHtml, markup } from '../../model/html.ts';
import type { Strings } from '../../model/translation.ts';
import type { BodyView, Fact, Link, OutlineItem, Prose } from '../../theme/views.ts';
import type { Site } from './site.ts';

/** What one kind of page contributes; `chromeOf` adds the rest. */
export interface PageContent {
  title: string;
  description?: string;
  outline?: OutlineItem[];
  /** For a class's page, so that a version that lacks the page can say so. */
  symbol?: string;
  /** Where readers can change its text. */
  editUrl?: string;
  previous?: Link;
  next?: Link;
  body: BodyView;
}

/** A quirk's title stands on the page of every class that inherits it. */
const titles = perObject<Site, Map<PhrasingContent[], Html>>(() => new Map());

/** One page being made: it knows where it is, and so how to link from there. */
export class Page {
  readonly site: Site;
  readonly path: string;
  readonly t: Strings;
  /** Whether anything on it fell back to the source language. */
  partlyTranslated: boolean = false;
  hasTabs: boolean = false;
  readonly #root: string | undefined;

  /** `root` replaces the relative way to the site's root, for a page that is served at any address. */
  constructor(site: Site, path: string, root?: string) {
    this.site = site;
    this.path = path;
    this.t = site.t;
    this.#root = root;
  }

  url(to: string): string {
    return this.#root === undefined || isAbsoluteUrl(to) ? relativeUrl(this.path, to) : this.#root + to;
  }

  get root(): string {
    return this.#root ?? '../'.repeat(this.path.split('/').length - 1);
  }

  /** A file of another language's or version's site. */
  urlIn(prefix: string, path: string): string {
    return this.root + '../'.repeat(this.site.spec.prefix.split('/').length - 1) + prefix + path;
  }

  href(symbol: ApiSymbol | undefined): string | undefined {
    const url = symbol && this.site.reference.urls.symbol(symbol);
    return url && this.url(url);
  }

  link(symbol: ApiSymbol, label: string = symbol.member ? symbolName(symbol) : displayName(symbol.owner)): Link {
    return { label, href: this.href(symbol) };
  }

  readonly #context: (source: ClassDoc | string) => HtmlContext = memoize((source) => ({
    links: proseLinks(this.site.reference, {
      ...(typeof source === 'string' ? { file: source } : { owner: source }),
      locate: (url) => this.url(url),
      asset: (path) => this.url(this.site.assetUrl(path)),
      remoteImages: this.site.spec.mode === 'web',
      linksCode: typeof source === 'string' && this.site.isOwnGuide(source),
    }),
    highlight: markSample,
    label: (key) => this.t[key as keyof Strings],
  }));

  /** A tree from a class's BBCode, or from the Markdown file of that name. */
  html(tree: Nodes, source: ClassDoc | string, headingLevel?: number): Html {
    const html = proseHtml(tree, headingLevel ? { ...this.#context(source), headingLevel } : this.#context(source));
    this.hasTabs ||= html.includes(' data-tab="csharp"');
    return html;
  }

  /** A title, which may stand inside a link and so holds none. */
  inline(children: PhrasingContent[]): Html {
    const known = titles(this.site);
    const html =
      known.get(children) ?? joinHtml(children.map((node) => proseHtml(node, { ...this.#context(''), inLink: true })));
    // An image's address depends on the page.
    if (!html.includes('<img')) known.set(children, html);
    return html;
  }

  address(url: string, source: ClassDoc | string): string | undefined {
    return this.#context(source).links.link(url);
  }

  /** Notes a fallback to the source language, and gives its code back. */
  noting(lang: string | undefined): string | undefined {
    this.partlyTranslated ||= lang !== undefined;
    return lang;
  }

  brief(symbol: ApiSymbol): Prose {
    const { value, lang, source } = this.site.brief(symbol);
    return { html: source.includes('[') ? sentenceHtml(value, bbcode(source).tree) : escapeHtml(value), lang };
  }

  prose(text: string, owner: ClassDoc): Prose | undefined {
    const { value, lang } = this.site.text(text);
    return value ? { html: this.html(bbcode(value).tree, owner), lang: this.noting(lang) } : undefined;
  }
}

export function linkHtml({ label, href }: Link): Html {
  return href ? markup`<a class="api" href="${escapeHtml(href)}">${escapeHtml(label)}</a>` : codeHtml(label);
}

export const codeHtml = (text: string): Html => markup`<code>${escapeHtml(text)}</code>`;

/** One sentence of a tree, with no links but with its code still code. */
export function sentenceHtml(sentence: string, tree: Nodes): Html {
  const html = joinHtml(
    withCodeSpans(sentence, tree).map((piece, index) => (index % 2 ? codeHtml(piece) : escapeHtml(piece))),
  );
  // One character beyond Latin-1 would double the memory of the whole page.
  return html.replace(/…(?=(<\/code>)?$)/, '&hellip;') as Html;
}

export const namesHtml = (items: Html[]): Html => markup`<code class="names">${joinHtml(items, ' ')}</code>`;

/** A link with no class: for use inside code, or in running text. */
export function plainLinkHtml({ label, href }: Link): Html {
  return href ? markup`<a href="${escapeHtml(href)}">${escapeHtml(label)}</a>` : escapeHtml(label);
}
/** The facts that have something to say. */
export function factsWith(rows: [label: string, html: Html | false | undefined][]): Fact[] {
  const facts: Fact[] = [];
  for (const [label, html] of rows) if (html) facts.push({ label, html });
  return facts;
}
