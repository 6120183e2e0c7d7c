// Sphinx's directives, roles and labels as MyST writes them in Markdown.
import type { Root, RootContent } from 'mdast';
import { slugOf } from '../../model/names.ts';
import { descendants, paragraphOf } from '../tree.ts';
import { colonBlock } from './containers.ts';
import { directiveNodes, hasLiteralContent, opensWithText, roleNode } from './directives.ts';
import { type BlockSyntax, type SourceLine, dedented, fenceEnd, leadingOptions } from './syntax.ts';

const DIRECTIVE = /^(`{3,}|~{3,}|:{3,}) *\{([\w:-]+)\} *(.*)$/;
const YAML_OPTION = /^([\w-]+):\s*(.*)$/;
const LABEL = /^\(([\w .-]+)\)=$/;
const ROLE_AT_END = /\{([a-z:-]+)\}$/;

/** Options stand at the top, each after a colon or all between two lines of dashes. */
function splitOptions(lines: SourceLine[]): { options: Map<string, string>; body: SourceLine[] } {
  if (lines[0]?.text !== '---') return leadingOptions(lines);
  const end = lines.findIndex(({ text }, index) => index > 0 && text === '---');
  const head = end < 0 ? lines : lines.slice(0, end + 1);
  const pairs = head.flatMap(({ text }) => {
    const [, key, value = ''] = YAML_OPTION.exec(text) ?? [];
    return key ? [[key, value] as const] : [];
  });
  return { options: new Map(pairs), body: lines.slice(head.length) };
}

export const mystDirective: BlockSyntax = (opening, lines, at, context) => {
  const [, fence, name = '', rest = ''] = DIRECTIVE.exec(opening) ?? [];
  if (!fence) return undefined;
  const end = fence[0] === ':' ? at + colonBlock(lines, at).length - 1 : fenceEnd(lines, at);
  const { options, body } = splitOptions(dedented(lines.slice(at + 1, end)));
  const { number: line } = lines[at] as SourceLine;
  const isText = opensWithText(name);
  const directive = {
    name,
    argument: isText ? '' : rest,
    options,
    source: body.map(({ text }) => text).join('\n'),
    line,
  };
  const prose = isText ? [{ text: rest, number: line }, ...body] : body;
  return {
    length: end + 1 - at,
    body: hasLiteralContent(name) ? [] : prose,
    wrap: (children) => directiveNodes(directive, children, context),
  };
};

/** `(name)=` gives what follows it a label. */
export const mystLabel: BlockSyntax = (opening) => {
  const id = LABEL.exec(opening)?.[1];
  return id ? { length: 1, body: [], wrap: () => [paragraphOf([{ type: 'anchor', id: slugOf(id) }])] } : undefined;
};

export const mystComment: BlockSyntax = (opening, _, __, { generator }) =>
  generator === 'sphinx' && opening.startsWith('% ') ? { length: 1, body: [] } : undefined;

/** {ref}`label` has been parsed as text and a code span. */
export function readRoles(tree: Root): void {
  for (const parent of descendants(tree)) {
    const children = 'children' in parent ? (parent.children as RootContent[]) : [];
    children.forEach((node, index) => {
      const before = children[index - 1];
      if (node.type !== 'inlineCode' || before?.type !== 'text') return;
      const role = ROLE_AT_END.exec(before.value)?.[1];
      if (!role) return;
      before.value = before.value.replace(ROLE_AT_END, '');
      children[index] = { ...roleNode(role, node.value), position: node.position };
    });
  }
}
