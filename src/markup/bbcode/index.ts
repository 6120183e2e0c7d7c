import type { BlockContent, Code, PhrasingContent, Root } from 'mdast';
import { LIMITS } from '../../model/limits.ts';
import type { AdmonitionKind, ApiReference, ImageLength, ReferenceTag } from '../../model/prose.ts';
import { type Piece, toBlocks, toPhrasing } from './paragraphs.ts';
import { type BbcodeToken, CREF, bbcodeTokens } from './tokens.ts';

export interface ParsedBbcode {
  tree: Root;
  references: ApiReference[];
  params: string[];
  images: string[];
  /** Tags that lack their partner, as written. */
  unbalanced: string[];
}

type OpenTag = Extract<BbcodeToken, { type: 'open' }>;
type Verbatim = Extract<BbcodeToken, { type: 'verbatim' }>;

/** A tag that is open, and the index of the piece that holds it as text in case it is never closed. */
interface Frame {
  tag: OpenTag;
  at: number;
}

const ADMONITIONS = new Set(['note', 'warning', 'tip', 'important']);

function codeBlock({ name, argument, value }: Pick<Verbatim, 'name' | 'argument' | 'value'>): Code {
  const lang = name === 'codeblock' ? (/lang=["']?([\w#+-]+)/.exec(argument)?.[1] ?? 'gdscript') : name;
  return { type: 'code', lang, value: value.replace(/^[ \t]*\n/, '').trimEnd() };
}

function verbatimPieces(token: Verbatim, result: ParsedBbcode): Piece[] {
  const { name, argument, value } = token;
  if (name === 'code') return value ? [{ type: 'inlineCode', value: value.replaceAll('\n', ' ') }] : [];
  if (name === 'cref') {
    const [, tag, written = ''] = CREF.exec(argument) ?? [];
    const target = written.replace(/%(25|5B|5D)/g, decodeURIComponent);
    const node: ApiReference = { type: 'apiReference', tag: tag as ReferenceTag, target, raw: value, label: value };
    result.references.push(node);
    return [node];
  }
  if (name === 'kbd') return [{ type: 'styled', style: 'kbd', children: [{ type: 'text', value }] }];
  if (name === 'img') {
    if (!token.closed) return [];
    const size = /^(\d+%?)(?:x(\d+%?))?$/.exec(argument);
    const length = (written: string = ''): ImageLength | undefined =>
      written.endsWith('%') ? (written as ImageLength) : Number(written) || undefined;
    const width = length(size?.[1] ?? /width=(\d+%?)/.exec(argument)?.[1]);
    const height = length(size?.[2] ?? /height=(\d+%?)/.exec(argument)?.[1]);
    result.images.push(value.trim());
    return [{ type: 'image', url: value.trim(), alt: '', data: { width, height } }];
  }
  // Translators often write [codeblock] for [codeblocks].
  if (name === 'codeblock' && /^\s*\[gdscript\]/.test(value)) {
    const samples = [...bbcodeTokens(value)].filter((inner) => inner.type === 'verbatim');
    return [{ type: 'codeGroup', layout: 'tabs', children: samples.map(codeBlock) }];
  }
  return [codeBlock(token)];
}

function inlineNode({ name, argument }: OpenTag, children: PhrasingContent[]): PhrasingContent {
  if (name === 'b') return { type: 'strong', children };
  if (name === 'i') return { type: 'emphasis', children };
  if (name === 's') return { type: 'delete', children };
  if (name === 'u') return { type: 'styled', style: 'underline', children };
  const value = argument.replace(/^(["'])(.*)\1$/, '$2');
  if (name !== 'url') return { type: 'styled', style: name as 'center' | 'color' | 'font', value, children };
  const url = value || children.map((node) => (node.type === 'text' ? node.value : '')).join('');
  return { type: 'link', url: url.trim(), children };
}

function closeFrame(tag: OpenTag, pieces: Piece[]): Piece[] {
  if (ADMONITIONS.has(tag.name)) {
    return [{ type: 'admonition', kind: tag.name as AdmonitionKind, labelled: false, children: toBlocks(pieces) }];
  }
  if (tag.name !== 'codeblocks') return toPhrasing(pieces, (children) => inlineNode(tag, children));
  const blocks = toBlocks(pieces);
  const samples = blocks.filter((block) => block.type === 'code');
  const others: BlockContent[] = blocks.filter((block) => block.type !== 'code');
  return samples.length > 1 ? [{ type: 'codeGroup', layout: 'tabs', children: samples }, ...others] : blocks;
}

/** Parses Godot's documentation BBCode. It never fails: what isn't markup is text. */
export function parseBbcode(text: string): ParsedBbcode {
  const result: ParsedBbcode = {
    tree: { type: 'root', children: [] },
    references: [],
    params: [],
    images: [],
    unbalanced: [],
  };
  const stack: Frame[] = [];
  const pieces: Piece[] = [];
  const add = (more: Piece[]): void => {
    for (const piece of more) pieces.push(piece);
  };
  const pop = (closed: boolean): void => {
    const { tag, at } = stack.pop() as Frame;
    if (!closed) result.unbalanced.push(tag.raw);
    // `array[i]` is far more often an index than the start of italics, so an unclosed inline tag stays as written.
    if (closed || tag.name === 'codeblocks' || ADMONITIONS.has(tag.name))
      add(closeFrame(tag, pieces.splice(at).slice(1)));
  };

  for (const token of bbcodeTokens(text)) {
    if (token.type === 'open') {
      if (stack.length < LIMITS.tagNesting) stack.push({ tag: token, at: pieces.length });
      pieces.push({ type: 'text', value: token.raw });
    } else if (token.type === 'close') {
      const depth = stack.findLastIndex((frame) => frame.tag.name === token.name);
      if (depth < 0) result.unbalanced.push(token.raw);
      else while (stack.length > depth) pop(stack.length === depth + 1);
      if (depth < 0) add([{ type: 'inlineCode', value: token.raw }]);
    } else if (token.type === 'verbatim') {
      if (!token.closed) result.unbalanced.push(token.raw);
      add(verbatimPieces(token, result));
    } else if (token.type === 'reference') {
      const node: ApiReference = { type: 'apiReference', tag: token.tag, target: token.target, raw: token.raw };
      result.references.push(node);
      add([node]);
    } else if (token.type === 'param') {
      result.params.push(token.name);
      add([{ type: 'paramReference', name: token.name }]);
    } else add([token]);
  }
  while (stack.length > 0) pop(false);
  result.tree.children = toBlocks(pieces);
  return result;
}

/** The engine's reference has 24,000. */
const MOST_KEPT = 60_000;
/** Enough for a page, and few enough that a tree is dropped while that still costs the garbage collector nothing. */
const MOST_RECENT = 200;

const kept = new Map<string, ParsedBbcode>();
let recent = new Map<string, ParsedBbcode>();

/** The same, remembered: checking, indexing and each writer all want the tree. Don't change the result. */
export function bbcode(text: string): ParsedBbcode {
  let parsed = kept.get(text) ?? recent.get(text);
  if (!parsed) {
    parsed = parseBbcode(text);
    // Each writer goes through all the texts in turn, so putting out the oldest would drop just those that are wanted next.
    if (recent.size >= MOST_RECENT) recent = new Map();
    (kept.size < MOST_KEPT ? kept : recent).set(text, parsed);
  }
  return parsed;
}
