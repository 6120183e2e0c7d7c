// The components of MDX and Vue. None is run: the common ones are recognised, and of the others the text is kept.
import type { PhrasingContent, RootContent } from 'mdast';
import { append, perObject } from '../../model/collections.ts';
import { escapeHtml } from '../../model/html.ts';
import { humanised } from '../../model/names.ts';
import { embedLink } from '../markdown/from-hast.ts';
import { plainText } from '../text.ts';
import { paragraphOf, textNode } from '../tree.ts';
import { isClip } from '../context.ts';
import { callout, isCalloutName, media, tab, tabGroup } from './nodes.ts';
import {
  type BlockSyntax,
  type InlineSyntax,
  type Replacement,
  type SourceLine,
  type SyntaxContext,
  closingIndex,
  dedented,
  namedValues,
} from './syntax.ts';

interface Component {
  name: string;
  properties: Map<string, string>;
}

type Wrap = NonNullable<Replacement['wrap']>;

const PROPERTIES = String.raw`(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|[^<>"'{}])*?`;
const OPENING_TAG = new RegExp(String.raw`^<([A-Z][\w.]*|template)(?=[\s/>])(${PROPERTIES})(/?)>`);
const INLINE_TAG = new RegExp(String.raw`<(/?)([A-Z][\w.]*)(?=[\s/>])(${PROPERTIES})(/?)>`, 'g');
const MODULE_LINE = /^(import\s.*|export\s+(const|default|function|let)\b.*)$/;
const IMPORTED_FILE = /^import\s+(\w+)\s+from\s+["'](.+)["']/;
const NAME_AS_VALUE = /=\{(\w+)(?:\.src)?\}/g;
const REQUIRED_FILE = /\{\s*(?:require|useBaseUrl)\(["']([^"']+)["']\)(?:\.default)?\s*\}/g;
const JSX_COMMENT = /\{\/\*(?:(?!\{\/\*).)*?\*\/\}/g;
const SLOT = /(?:v-slot:|#)([\w-]+)/;
const NAMING_PROPERTY = /(^|[a-z])(name|title|label|ref)$/i;
const LINKING_PROPERTY = /(href|link|url|^to)$/i;
const PRESENTATIONAL_PROPERTY =
  /^[:@]|^(v-|client:)|(class|classname|style|icon|width|height|variant|size|color|^id|key)$/i;
const PICTURE = /\.(png|jpe?g|gif|svg|webp|avif)$/i;
const ONLY_ARRANGES = /^(Steps|CardGrid|FileTree|ClientOnly|BrowserOnly|Fragment|center)$/i;
const MOST_LINES_OF_TAG = 40;

/** `propertyType` of a `<Property>` is its "Type". */
function labelOf(key: string, component: string): string {
  const prefix = /^[A-Z][a-z]+/.exec(component)?.[0].toLowerCase() ?? '';
  return humanised(key.startsWith(prefix) && key.length > prefix.length ? key.slice(prefix.length) : key);
}

function propertyNodes({ name }: Component, key: string, value: string): PhrasingContent[] {
  if (isClip(value) || PICTURE.test(value)) return [media(value, labelOf(key, name))];
  if (LINKING_PROPERTY.test(key)) return [{ type: 'link', url: value, children: [] }];
  return [textNode(`${labelOf(key, name)}: `), { type: 'inlineCode', value: value.replace(/<\/?\w+>/g, '') }];
}

/** What a component was given as text: its name as a heading, and the rest on a line below. */
function unknownComponent(component: Component): Wrap {
  const texts = [...component.properties].filter(
    ([key, value]) => value && value[0] !== '{' && !PRESENTATIONAL_PROPERTY.test(key),
  );
  const naming = texts.find(([key]) => NAMING_PROPERTY.test(key));
  const facts = texts
    .filter((each) => each !== naming)
    .flatMap(([key, value], index) => [
      ...(index > 0 ? [textNode(' · ')] : []),
      ...propertyNodes(component, key, value),
    ]);
  return (children) => {
    const heading: RootContent[] =
      naming && children.length > 0 ? [{ type: 'heading', depth: 3, children: [textNode(naming[1])] }] : [];
    // A slot may say the name once more.
    const rest = children.filter((node) => node.type !== 'paragraph' || plainText(node).trim() !== naming?.[1]);
    const alone = naming && children.length === 0 && facts.length === 0 ? [textNode(naming[1])] : facts;
    return [...heading, ...(alone.length > 0 ? [paragraphOf(alone)] : []), ...rest];
  };
}

/** A named slot keeps its name as a label, unless it is the component's main text. */
function slot(name: string | undefined): Wrap {
  if (!name || /(description|name|default|content|body)$/i.test(name)) return (children) => children;
  const label: PhrasingContent = { type: 'strong', children: [textNode(`${humanised(name)}:`)] };
  return ([first, ...rest]) => {
    // A fold has a title of its own.
    if (!first || first.type === 'admonition') return first ? [first, ...rest] : [];
    if (first.type !== 'paragraph') return [paragraphOf([label]), first, ...rest];
    return [{ ...first, children: [label, textNode(' '), ...first.children] }, ...rest];
  };
}

function knownComponent({ name, properties }: Component): Wrap | undefined {
  const pick = (...keys: string[]): string => keys.map((key) => properties.get(key)).find(Boolean) ?? '';
  const alone =
    (...nodes: PhrasingContent[]): Wrap =>
    (children) => [paragraphOf(nodes), ...children];
  const title = pick('title', 'label', 'summary', 'value');
  if (ONLY_ARRANGES.test(name)) return (children) => children;
  if (/^(Tabs|CodeGroup)$/.test(name)) return tabGroup;
  if (/^(TabItem|Tab|CodeGroupItem)$/.test(name)) return tab(pick('label', 'title', 'value'));
  if (/^(Aside|Admonition|Callout|Card)$/.test(name)) return callout(pick('type') || 'note', title);
  if (/^(Details|Accordion)$/.test(name)) return callout('details', title, 'closed');
  if (isCalloutName(name)) return callout(name, title);
  if (/^(Image|Img|Picture|Video)$/.test(name) && pick('src'))
    return alone(media(pick('src'), pick('alt'), pick('width')));
  if (/youtube/i.test(name) && pick('id', 'videoId'))
    return alone(embedLink(`https://www.youtube.com/embed/${pick('id', 'videoId')}`, title));
  if (name === 'LinkCard')
    return alone({ type: 'link', url: pick('href'), children: [textNode(title)] }, textNode(` ${pick('description')}`));
  if (name === 'Code' && pick('code')) return () => [{ type: 'code', lang: pick('lang'), value: pick('code') }];
  return undefined;
}

const hasComponents = ({ isMdx, generator }: SyntaxContext): boolean =>
  isMdx === true || generator === 'vitepress' || generator === 'docusaurus';

const lastIndexes = perObject((lines: SourceLine[]) => new Map(lines.map(({ text }, index) => [text.trim(), index])));

/** The line that closes a component. A tag that nothing closes is text, and mustn't cost a search to the end each time. */
function closingTagIndex(lines: SourceLine[], at: number, name: string): number | undefined {
  if ((lastIndexes(lines).get(`</${name}>`) ?? 0) <= at) return undefined;
  const escaped = name.replaceAll('.', '\\.');
  const opens = new RegExp(`^<${escaped}(?=[\\s>]|$)(?!.*(/>|</${escaped}>)$)`);
  return closingIndex(lines, at, new RegExp(`^</${escaped}>$`), opens);
}

export const componentBlock: BlockSyntax = (opening, lines, at, context) => {
  if (opening[0] !== '<') return undefined;
  const source = lines
    .slice(at, at + MOST_LINES_OF_TAG)
    .map(({ text }) => text)
    .join('\n')
    .trimStart();
  const [tag, name = '', written = '', selfClosing] = OPENING_TAG.exec(source) ?? [];
  if (!tag) return undefined;
  const tagLines = tag.split('\n').length;
  const { number } = lines[at] as SourceLine;
  const component = { name, properties: namedValues(written.replace(REQUIRED_FILE, '"$1"')) };
  const known = name === 'template' ? slot(SLOT.exec(written)?.[1]) : knownComponent(component);
  // In plain Markdown, `<Node>` is a type and `<B>` is HTML.
  if (!hasComponents(context) && (!known || name === name.toUpperCase())) return undefined;

  const after = source.slice(tag.length).split('\n')[0]?.trim() ?? '';
  const closing = `</${name}>`;
  let block: Replacement;
  if (selfClosing && !after) block = { length: tagLines, body: [] };
  else if (after.endsWith(closing))
    block = { length: tagLines, body: [{ text: after.slice(0, -closing.length), number }] };
  else if (after) return undefined;
  else {
    const end = closingTagIndex(lines, at + tagLines - 1, name);
    if (end === undefined) return undefined;
    block = { length: end + 1 - at, body: dedented(lines.slice(at + tagLines, end)) };
  }
  if (!known) context.report(number, `The component <${name}> is not run, so only its text is shown.`);
  return { ...block, wrap: known ?? unknownComponent(component) };
};

/** The lines that give each name as the value of a property. */
const linesUsing = perObject((lines: SourceLine[]) => {
  const byName = new Map<string, SourceLine[]>();
  for (const line of lines) {
    const names = [...line.text.matchAll(NAME_AS_VALUE)].map(([, name = '']) => name);
    for (const name of new Set(names)) append(byName, name, line);
  }
  return byName;
});

/** MDX's imports and exports run to the next blank line. An imported image is known by its name from then on. */
export const moduleBlock: BlockSyntax = (opening, lines, at, context) => {
  const isModule = context.isMdx || (context.generator === 'docusaurus' && /\sfrom\s+["']/.test(opening));
  if (!isModule || !MODULE_LINE.test(opening)) return undefined;
  let end = at;
  for (; lines[end]?.text.trim(); end++) {
    const [, name, path = ''] = IMPORTED_FILE.exec(lines[end]?.text ?? '') ?? [];
    if (!name || !(isClip(path) || PICTURE.test(path))) continue;
    for (const line of linesUsing(lines).get(name) ?? [])
      line.text = line.text.replaceAll(`={${name}}`, `="${path}"`).replaceAll(`={${name}.src}`, `="${path}"`);
  }
  return { length: end - at, body: [] };
};

/** A component within a line gives way to its text. */
export const componentInline: InlineSyntax = (text, line, context) => {
  if (!hasComponents(context)) return text;
  const replace = (whole: string, closing: string, name: string, written: string, selfClosing: string): string => {
    const properties = namedValues(written);
    if (name.startsWith('Link'))
      return closing ? '</a>' : `<a href="${escapeHtml(properties.get('to') ?? properties.get('href') ?? '')}">`;
    if (closing) return '';
    if (!selfClosing && !written.trim() && !text.includes(`</${name}>`)) return whole;
    const own = ['text', 'label', 'title'].map((key) => properties.get(key)).find(Boolean);
    if (name === 'Badge') return own ? `<small>${escapeHtml(own)}</small>` : '';
    if (name !== 'Icon') context.report(line, `The component <${name}> is not run, so only its text is shown.`);
    return escapeHtml(own ?? '');
  };
  return text
    .replace(JSX_COMMENT, '')
    .replace(REQUIRED_FILE, '"$1"')
    .replace(/=\{\{[^{}]*\}\}/g, '=""')
    .replace(INLINE_TAG, replace);
};
