// Sphinx's directives and roles, which MyST and reStructuredText share.
import type { BlockContent, Code, ListItem, Nodes, PhrasingContent, RootContent } from 'mdast';
import { capitalised } from '../../model/names.ts';
import { LABEL_SCHEME } from '../context.ts';
import { embedLink } from '../markdown/from-hast.ts';
import { remarkTree } from '../markdown/remark.ts';
import { atLine, descendants, paragraphOf, textNode } from '../tree.ts';
import { callout, figure, isCalloutName, media, tab, tabGroup } from './nodes.ts';
import type { SyntaxContext } from './syntax.ts';

export interface Directive {
  name: string;
  argument: string;
  options: Map<string, string>;
  /** Its content as it was written. */
  source: string;
  line: number;
}

const TITLED_TARGET = /^(.*?)\s*<([^<>]+)>$/s;
const CODE = /^(code|code-block|sourcecode|code-tab)$/;
/** They steer Sphinx, or make what the page has anyway. */
const WITHOUT_CONTENT =
  /^(rst-class|class|contents|highlight|meta|index|role|default-role|sectnum|title|tabularcolumns)$/;
const WRAPPERS =
  /^(container|table|only|div|grid|compound|epigraph|hlist|centered|glossary|line-block|parsed-literal|pull-quote|highlights)$/;
const BOXES = /^(topic|sidebar|card|grid-item-card|toggle|collapse|dropdown|admonition)$/;
const FOLDING = /^(toggle|collapse|dropdown)$/;

/** `Title <target>`, or a bare target. */
export function titledTarget(text: string): { label?: string; link: string } {
  const [, label, link = text] = TITLED_TARGET.exec(text.trim()) ?? [];
  return { label: label || undefined, link: link.trim() };
}

/** Whether a directive's content is text to be taken as it is, rather than prose. */
export const hasLiteralContent = (name: string): boolean =>
  CODE.test(name) || /^(toctree|math|raw|csv-table|eval-rst|mermaid|graphviz|uml)$/.test(name);

function codeNode({ name, argument, options, source }: Directive): RootContent {
  const [lang, ...label] = argument.split(' ');
  const caption = options.get('caption')?.replaceAll('"', "'");
  const code: Code = {
    type: 'code',
    lang,
    meta: caption && `title="${caption}"`,
    value: source.replace(/^\n+|\s+$/g, ''),
  };
  return name === 'code-tab' ? { type: 'tab', label: label.join(' ') || (lang ?? ''), children: [code] } : code;
}

/** Markdown that a page in reStructuredText includes. */
function markdownNodes({ source, line }: Directive): RootContent[] {
  const tree = remarkTree(source);
  for (const node of descendants(tree)) node.position = atLine(line);
  return tree.children;
}

function tocTreeNodes({ options, source }: Directive, { tocTrees }: SyntaxContext): RootContent[] {
  const entries = source
    .split('\n')
    .filter((line) => line.trim() && line.trim() !== 'self')
    .map(titledTarget);
  const glob = options.has('glob');
  tocTrees.push({ caption: options.get('caption'), entries, glob });
  if (options.has('hidden') || glob) return [];
  const items = entries.map(({ label, link }): ListItem => ({
    type: 'listItem',
    children: [paragraphOf([{ type: 'link', url: link, children: label ? [textNode(label)] : [] }])],
  }));
  return [{ type: 'list', children: items }];
}

function imageNodes({ name, argument, options }: Directive, children: BlockContent[]): RootContent[] {
  const image = media(argument, options.get('alt'), options.get('width'));
  const target = options.get('target');
  const shown = paragraphOf([target ? { type: 'link', url: target, children: [image] } : image]);
  return name === 'figure' ? figure(shown)(children) : [shown, ...children];
}

/** A list of lists, as rows of cells. */
function listTable({ options }: Directive, children: BlockContent[]): RootContent[] {
  const itemsOf = (nodes: Nodes[]): ListItem[] => nodes.flatMap((node) => (node.type === 'list' ? node.children : []));
  const rows = itemsOf(children).map((row, index): RootContent => {
    const tag = index < Number(options.get('header-rows') ?? 0) ? 'th' : 'td';
    return {
      type: 'element',
      tag: 'tr',
      children: itemsOf(row.children).map((cell) => ({ type: 'element', tag, children: cell.children })),
    };
  });
  return [{ type: 'element', tag: 'table', children: rows }];
}

/** The nodes for a directive. `children` is its content, parsed unless that is literal. */
export function directiveNodes(directive: Directive, children: BlockContent[], context: SyntaxContext): RootContent[] {
  const { name, argument, options, source, line } = directive;
  const folds = FOLDING.test(name) || options.has('collapsible') || /\bdropdown\b/.test(options.get('class') ?? '');
  const fold = folds ? 'closed' : undefined;
  if (CODE.test(name)) return [codeNode(directive)];
  if (name === 'toctree') return tocTreeNodes(directive, context);
  if (/^(image|figure|video)$/.test(name)) return imageNodes(directive, children);
  if (name === 'youtube') return [paragraphOf([embedLink(`https://www.youtube.com/embed/${argument}`)])];
  if (name === 'raw' && argument === 'html') return [{ type: 'html', value: source }];
  if (name === 'raw' && argument === 'markdown') return markdownNodes(directive);
  if (name === 'list-table') return listTable(directive, children);
  if (name === 'rubric') return [paragraphOf([{ type: 'strong', children: [textNode(argument)] }]), ...children];
  if (/^(tabs|tab-set|tab-set-code)$/.test(name)) return tabGroup(children);
  if (/^(tab|tab-item|group-tab)$/.test(name)) return tab(argument)(children);
  if (BOXES.test(name))
    return callout(options.get('class')?.split(' ').find(isCalloutName) ?? 'note', argument, fold)(children);
  if (isCalloutName(name))
    return callout(name, argument && `${capitalised(name.replace('version', ''))} in ${argument}`, fold)(children);
  if (WRAPPERS.test(name) || WITHOUT_CONTENT.test(name)) return children;
  const isLiteral = hasLiteralContent(name);
  context.report(
    line,
    `The directive "${name}" can't be rendered, so only its ${isLiteral ? 'source' : 'content'} is shown.`,
  );
  return isLiteral
    ? [{ type: 'code', value: source.trim() || argument }]
    : [...(argument ? [paragraphOf([textNode(argument)])] : []), ...children];
}

/** Whether what follows the name on a directive's first line is the start of its text. */
export const opensWithText = (name: string): boolean =>
  isCalloutName(name) && !BOXES.test(name) && !/^(version|deprecated)/.test(name);

/** The node for a role such as :ref:`Title <label>`. A link with no text gets the title of what it leads to. */
export function roleNode(role: string, content: string): PhrasingContent {
  const { label, link } = titledTarget(content);
  const children = label ? [textNode(label)] : [];
  switch (role) {
    case 'ref':
    case 'any':
      return { type: 'link', url: LABEL_SCHEME + link, children };
    case 'doc':
      return { type: 'link', url: link, children };
    case 'download':
      return { type: 'link', url: link, children: [textNode(label ?? link)] };
    case 'kbd':
      return { type: 'styled', style: 'kbd', children: [textNode(content)] };
    case 'sub':
    case 'sup':
      return { type: 'element', tag: role, children: [textNode(content)] };
    case 'abbr': {
      const [, short = content, title] = /^(.*?)\s*\((.*)\)$/s.exec(content) ?? [];
      return { type: 'element', tag: 'abbr', attributes: { title }, children: [textNode(short)] };
    }
    case 'guilabel':
    case 'menuselection':
    case 'strong':
      return { type: 'strong', children: [textNode(content.replaceAll('-->', '›'))] };
    case 'title-reference':
    case 'emphasis':
    case 'term':
      return { type: 'emphasis', children: [textNode(label ?? content)] };
    default:
      return { type: 'inlineCode', value: label ?? content };
  }
}
