// reStructuredText, parsed by rst-compiler and turned into the one prose tree.
import type { BlockContent, Heading, PhrasingContent, RootContent } from 'mdast';
import { type RstDirective, type RstNode, type RstNodeMap, RstToHtmlCompiler } from 'rst-compiler';
import { messageOf } from '../../model/diagnostic.ts';
import { slugOf } from '../../model/names.ts';
import type { HtmlElement } from '../../model/prose.ts';
import { LABEL_SCHEME } from '../context.ts';
import { directiveNodes, hasLiteralContent, opensWithText, roleNode } from '../dialects/directives.ts';
import { type ParsedGuide, joinNeighbours } from '../dialects/index.ts';
import {
  type Dialect,
  type SourceLine,
  type SyntaxContext,
  type TocTree,
  dedented,
  indentOf,
  leadingOptions,
} from '../dialects/syntax.ts';
import { asBlocks } from '../markdown/from-hast.ts';
import { parseDocument } from '../markdown/index.ts';
import { plainText } from '../text.ts';
import { atLine, descendants, paragraphOf, rootOf, textNode } from '../tree.ts';

type Typed = { [Type in keyof RstNodeMap]: RstNodeMap[Type] & { nodeType: Type } }[keyof RstNodeMap];

const DIRECTIVE_HEAD = /\.\. +(?:\|.*\| +)?[\w:-]+ ?::(.*)$/;
const TERM_THEN_INDENT = /^\S.*\n +\S/;

/** Sphinx takes `.. _label::` for a label too. */
const LABEL_AS_DIRECTIVE = /^(\.\. _[\w-]+:):$/;

const labelKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();
const allNodes = (node: RstNode): RstNode[] => [node, ...node.children.flatMap(allNodes)];
const element = (tag: HtmlElement['tag'], children: RootContent[]): HtmlElement => ({ type: 'element', tag, children });

/** Converts one document. Its targets and substitutions may stand anywhere in it. */
class Converter {
  readonly #context: SyntaxContext;
  readonly #targets = new Map<string, string>();
  readonly #substitutions = new Map<string, () => RootContent[]>();
  readonly #anonymousTargets: string[] = [];

  constructor(context: SyntaxContext) {
    this.#context = context;
  }

  /** Parses some lines as a document of their own, as a directive's content is. */
  blocks(lines: SourceLine[]): BlockContent[] {
    const text = lines.map((line) => line.text).join('\n');
    if (!text.trim()) return [];
    let root: RstNode;
    try {
      ({ root } = new RstToHtmlCompiler().parse(text, { disableWarnings: true }));
    } catch (error) {
      if (error instanceof RangeError) throw error;
      const cause = messageOf(error).trim().split('\n')[0];
      this.#context.report(
        lines[0]?.number ?? 1,
        `This reStructuredText could not be parsed, so it is shown as it is written: ${cause}`,
      );
      return [{ type: 'code', value: text.trim() }];
    }
    for (const node of allNodes(root) as Typed[]) this.#learn(node, lines);
    return this.#all(root.children, lines) as BlockContent[];
  }

  #learn(node: Typed, lines: SourceLine[]): void {
    if (node.nodeType === 'HyperlinkTarget' && node.isAnonymous) this.#anonymousTargets.push(node.target);
    else if (node.nodeType === 'HyperlinkTarget' && node.target) this.#targets.set(labelKey(node.label), node.target);
    else if (node.nodeType === 'SubstitutionDef') {
      const content = (): RootContent[] =>
        node.directive === 'replace' ? this.#all(node.children, lines) : this.#directive(node, lines);
      this.#substitutions.set(labelKey(node.needle), () =>
        content().flatMap((block) => (block.type === 'paragraph' ? block.children : [block])),
      );
    }
  }

  #all(nodes: readonly RstNode[], lines: SourceLine[]): RootContent[] {
    return nodes.flatMap((node) => {
      const position = atLine(lines[node.source.startLineIdx]?.number ?? 1);
      const converted = this.#one(node as Typed, lines);
      for (const each of descendants(rootOf(converted))) each.position ??= position;
      return converted;
    });
  }

  /** The parser can't tell the argument of a directive that it doesn't know from its text, so the source is read. */
  #directive(node: Pick<RstDirective, 'source' | 'directive'>, lines: SourceLine[]): RootContent[] {
    const { directive: name, source } = node;
    const head = lines[source.startLineIdx] as SourceLine;
    const rest = DIRECTIVE_HEAD.exec(head.text)?.[1]?.trim() ?? '';
    const margin = head.text.indexOf('..');
    const below = dedented(
      lines.slice(source.startLineIdx + 1, source.endLineIdx).filter(({ text }) => !text || indentOf(text) > margin),
    );
    const { options, body } = leadingOptions(below);
    const isText = opensWithText(name);
    const directive = {
      name,
      argument: isText ? '' : rest,
      options,
      source: body.map(({ text }) => text).join('\n'),
      line: head.number,
    };
    const children = hasLiteralContent(name) ? [] : this.blocks(isText ? [{ ...head, text: rest }, ...body] : body);
    return directiveNodes(directive, children, this.#context);
  }

  #link({ label, target, isAnonymous, isEmbeded, isAlias }: RstNodeMap['HyperlinkRef']): RootContent {
    const isAddress = (isEmbeded && !isAlias) || /^\w+:\/\/|^mailto:/.test(target);
    const named = isAnonymous ? this.#anonymousTargets.shift() : this.#targets.get(labelKey(target));
    return { type: 'link', url: isAddress ? target : (named ?? LABEL_SCHEME + target), children: [textNode(label)] };
  }

  /** The parser takes a term with its indented definition for one paragraph. */
  #paragraph(node: RstNode, lines: SourceLine[]): RootContent[] {
    const own = lines.slice(node.source.startLineIdx, node.source.endLineIdx);
    if (TERM_THEN_INDENT.test(node.rawTextContent) && node.parent?.nodeType === 'Document' && own.length > 1) {
      const term = this.blocks(own.slice(0, 1)).flatMap((block) => (block.type === 'paragraph' ? block.children : []));
      return [element('dl', [element('dt', term), element('dd', this.blocks(dedented(own.slice(1))))])];
    }
    const children = this.#all(node.children, lines) as PhrasingContent[];
    const last = children.at(-1);
    // `::` announces a literal block.
    if (last?.type === 'text') last.value = last.value.replace(/(^|\s)::$/, '').replace(/::$/, ':');
    return plainText(paragraphOf(children)) || children.length > 1 || last?.type !== 'text'
      ? [paragraphOf(children)]
      : [];
  }

  #one(node: Typed, lines: SourceLine[]): RootContent[] {
    const children = <T = RootContent>(nodes: readonly RstNode[] = node.children): T[] =>
      this.#all(nodes, lines) as T[];
    switch (node.nodeType) {
      case 'Text':
        return [textNode(node.textContent)];
      case 'Emphasis':
        return [{ type: 'emphasis', children: [textNode(node.textContent)] }];
      case 'StrongEmphasis':
        return [{ type: 'strong', children: [textNode(node.textContent)] }];
      case 'InlineLiteral':
        return [{ type: 'inlineCode', value: node.rawTextContent }];
      case 'InterpretedText':
        return [roleNode(node.role, node.textContent)];
      case 'HyperlinkRef':
        return [this.#link(node)];
      case 'InlineInternalTarget':
        return [{ type: 'anchor', id: slugOf(node.textContent) }, textNode(node.textContent)];
      case 'SubstitutionRef':
        return this.#substitutions.get(labelKey(node.textContent))?.() ?? [textNode(node.textContent)];
      case 'FootnoteRef':
      case 'CitationRef':
        return [{ type: 'footnoteReference', identifier: node.textContent }];
      case 'FootnoteDef':
      case 'CitationDef':
        return [{ type: 'footnoteDefinition', identifier: node.label, children: children() }];
      case 'Paragraph':
        return this.#paragraph(node, lines);
      case 'Section':
        return [{ type: 'heading', depth: Math.min(node.level, 6) as Heading['depth'], children: children() }];
      case 'Transition':
        return [{ type: 'thematicBreak' }];
      case 'LiteralBlock':
      case 'DoctestBlock':
        return [{ type: 'code', value: node.rawTextContent }];
      case 'Blockquote':
        return [{ type: 'blockquote', children: children() }];
      case 'BlockquoteAttribution':
        return [paragraphOf([textNode(`— ${node.textContent}`)])];
      case 'LineBlock':
        return asBlocks(children());
      case 'LineBlockLine':
        return [...children(), { type: 'break' }];
      case 'BulletList':
      case 'EnumeratedList':
        return [{ type: 'list', ordered: node.nodeType === 'EnumeratedList', children: children() }];
      case 'BulletListItem':
        return [{ type: 'listItem', children: children() }];
      case 'DefinitionList':
      case 'FieldList':
      case 'OptionList':
        return [element('dl', children())];
      case 'DefinitionListItem':
        return [element('dt', children(node.term)), element('dd', children(node.definition))];
      case 'FieldListItem':
        return [element('dt', children(node.name)), element('dd', children(node.body))];
      case 'OptionListItem':
        return [
          element('dt', [{ type: 'inlineCode', value: node.options.map(({ name }) => name).join(', ') }]),
          element('dd', children()),
        ];
      case 'Table':
        return [element('table', children())];
      case 'TableRow':
        return [
          element(
            'tr',
            children<HtmlElement>().map((cell) => ({ ...cell, tag: node.isHeadRow ? 'th' : 'td' })),
          ),
        ];
      case 'TableCell': {
        const span = (count: number): number | undefined => (count > 1 ? count : undefined);
        return [
          { ...element('td', children()), attributes: { colspan: span(node.colSpan), rowspan: span(node.rowSpan) } },
        ];
      }
      case 'HyperlinkTarget':
        return node.isTargetingNextNode && !node.isAnonymous
          ? [paragraphOf([{ type: 'anchor', id: slugOf(node.label) }])]
          : [];
      case 'Directive':
        return this.#directive(node, lines);
      case 'Comment':
      case 'SubstitutionDef':
        return [];
      default:
        return children();
    }
  }
}

export function parseRst(lines: SourceLine[], dialect: Dialect): ParsedGuide {
  const tocTrees: TocTree[] = [];
  // The parser takes only spaces for indents.
  const source = lines.map(({ text, number }) => ({
    text: text
      .replace(/^\t+/, (tabs) => '    '.repeat(tabs.length))
      .trimEnd()
      .replace(LABEL_AS_DIRECTIVE, '$1'),
    number,
  }));
  const parsed = parseDocument(source.map(({ text }) => text).join('\n'), (report) => {
    const tree = rootOf(new Converter({ ...dialect, report, tocTrees }).blocks(source));
    joinNeighbours(tree);
    return tree;
  });
  return { ...parsed, tocTrees };
}
