import type { Nodes } from 'mdast';
import type { ApiReference } from '../model/prose.ts';
import { looksLikeClass } from './bbcode/tokens.ts';
import { plainMark } from './plain-blocks.ts';
import { isBlock } from './tree.ts';

/** How a reference reads in running text. */
export function referenceLabel({ tag, target, label: given }: ApiReference): string {
  if (given !== undefined) return given;
  const label = target.replace(/^@(GlobalScope|GDScript)\./, '');
  return tag === 'method' ? `${label}()` : label;
}

/** Whether a reference that leads nowhere is shown as it was typed, as `[x]` is, rather than as code. */
export function readsAsText({ tag, target, tentative, label }: ApiReference): boolean {
  return tag === 'class' && label === undefined && (tentative === true || !looksLikeClass(target));
}

const SPACED = new Set([
  'root',
  'list',
  'listItem',
  'blockquote',
  'admonition',
  'codeGroup',
  'demo',
  'tabs',
  'tab',
  'table',
  'tableRow',
]);

/** The words of a tree on one line, for briefs and search. */
export function plainText(node: Nodes, withCodeBlocks: boolean = false): string {
  switch (node.type) {
    case 'text':
    case 'inlineCode':
      return node.value.includes('\n') ? node.value.replaceAll('\n', ' ') : node.value;
    case 'code':
      return withCodeBlocks ? node.value : '';
    case 'apiReference':
      return node.tag !== 'class' || looksLikeClass(node.target) || /^[A-Z\d]{2,}$/.test(node.target)
        ? referenceLabel(node)
        : node.raw;
    case 'paramReference':
      return node.name;
    case 'break':
      return ' ';
    case 'element':
      return plainMark(node) + joinedText(node.children, node.children.some(isBlock) ? ' ' : '', withCodeBlocks);
    default:
      if (!('children' in node)) return '';
      return joinedText(node.children, SPACED.has(node.type) ? ' ' : '', withCodeBlocks);
  }
}

function joinedText(nodes: Nodes[], joint: string, withCodeBlocks: boolean): string {
  let text = '';
  for (let at = 0; at < nodes.length; at++)
    text += (at > 0 ? joint : '') + plainText(nodes[at] as Nodes, withCodeBlocks);
  return text;
}

export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  const cut = text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '');
  const space = cut.lastIndexOf(' ');
  return `${space > length / 2 ? cut.slice(0, space) : cut}…`;
}

const hasText = (node: Nodes): boolean =>
  'children' in node ? node.children.some(hasText) : plainText(node).trim() !== '';

function openingBlock(node: Nodes): Nodes | undefined {
  const blocks: Nodes[] = node.type === 'root' ? node.children : [node];
  return blocks.find((each) => each.type !== 'heading' && hasText(each));
}

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|etc))[.!?](?= [^a-z])|。/;

/** The first sentence of the first block that has any text. */
export function firstSentence(node: Nodes, length: number = 160): string {
  const block = openingBlock(node);
  const text = block
    ? plainText(block)
        .trim()
        .slice(0, length * 2)
    : '';
  const end = text.search(SENTENCE_END);
  return truncate(end < 0 ? text : text.slice(0, end + 1), length);
}

/** The sentence that `firstSentence` gave, as pieces of which every second is code in the tree. */
export function withCodeSpans(sentence: string, tree: Nodes): string[] {
  const pieces = [''];
  let at = 0;
  const visit = (node: Nodes): void => {
    if (at >= sentence.length) return;
    if ('children' in node) return node.children.forEach(visit);
    const value = plainText(node);
    // Blocks are joined by spaces and the sentence is trimmed, so each leaf is looked for just ahead.
    const start = value.trim() ? sentence.indexOf(value.trim().charAt(0), at) : -1;
    if (start < 0 || start > at + 3) return;
    const end = Math.min(start + value.trim().length, sentence.length);
    if (node.type === 'text') pieces[pieces.length - 1] += sentence.slice(at, end);
    else pieces.push(`${pieces.pop()}${sentence.slice(at, start)}`, sentence.slice(start, end), '');
    at = end;
  };
  visit(openingBlock(tree) ?? tree);
  return [...pieces.slice(0, -1), pieces.at(-1) + sentence.slice(at)];
}

/** Makes strangers' text safe to print: no escape sequences, and nothing that reorders the line. */
export function printable(text: string): string {
  // oxlint-disable-next-line no-control-regex
  return text.replace(/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, '\ufffd');
}
