// What a plugin for another generator's Markdown is made of.
import type { BlockContent, RootContent } from 'mdast';
import type { SiteGenerator } from '../../model/guide.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Report } from '../markdown/raw-html.ts';

/** A line of a document. One that was included has the number of the line that included it. */
export interface SourceLine {
  text: string;
  number: number;
}

/** A list of pages, as Sphinx's `toctree` gives it. */
export interface TocTree {
  caption?: string;
  entries: { label?: string; link: string }[];
  /** Its entries may be patterns. */
  glob: boolean;
}

export interface Dialect {
  generator?: SiteGenerator;
  /** Components may stand anywhere in it, and indenting makes no code. */
  isMdx?: boolean;
  /** Liquid's variables, such as `site.title`. */
  variables?: Record<string, string>;
}

export interface SyntaxContext extends Dialect {
  report: Report;
  /** Takes the toctrees that are met. */
  tocTrees: TocTree[];
}

/** What stands in place of a foreign block. */
export interface Replacement {
  /** How many lines the block takes up. */
  length: number;
  /** Its content, as Markdown with no indent. */
  body: SourceLine[];
  /** Makes a node of that content once it is parsed. Without this, the content stands by itself. */
  wrap?(children: BlockContent[]): RootContent[];
}

/** Recognises one kind of block that opens at `lines[at]`. `opening` is that line without its indent. */
export type BlockSyntax = (
  opening: string,
  lines: SourceLine[],
  at: number,
  context: SyntaxContext,
) => Replacement | undefined;

/** Rewrites a stretch of a line that holds no code. */
export type InlineSyntax = (text: string, line: number, context: SyntaxContext) => string;

export const numberedLines = (text: string): SourceLine[] =>
  text.split('\n').map((line, index) => ({ text: line, number: index + 1 }));

export const indentOf = (text: string): number => (/^[ \t]*/.exec(text)?.[0] ?? '').replaceAll('\t', '    ').length;

function withoutIndent(text: string, width: number): string {
  let [at, removed] = [0, 0];
  while (removed < width && (text[at] === ' ' || text[at] === '\t')) removed += text[at++] === '\t' ? 4 : 1;
  return text.slice(at);
}

/** Takes away the indent of the first line that has any text, as far as each line has it. */
export function dedented(lines: SourceLine[]): SourceLine[] {
  const width = indentOf(lines.find(({ text }) => text.trim())?.text ?? '');
  return lines.map(({ text, number }) => ({ text: withoutIndent(text, width), number }));
}

/** The lines below `lines[at]` that are indented further than it, without blank ones at their end. */
export function indentedBelow(lines: SourceLine[], at: number): SourceLine[] {
  const outer = indentOf(lines[at]?.text ?? '');
  let end = at + 1;
  for (let next = end; next < lines.length; next++) {
    const { text } = lines[next] as SourceLine;
    if (text.trim() && indentOf(text) <= outer) break;
    if (text.trim()) end = next + 1;
  }
  return lines.slice(at + 1, end);
}

const FENCE = /^\s*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/;

/** The index of the line that closes a fence that opens at `lines[at]`, or `at` if none opens there. */
export function fenceEnd(lines: SourceLine[], at: number): number {
  const fence = FENCE.exec(lines[at]?.text ?? '')?.[1];
  if (!fence) return at;
  for (let next = at + 1; next < lines.length; next++) {
    const text = (lines[next] as SourceLine).text.trim();
    if (text.startsWith(fence) && /^(`+|~+)$/.test(text)) return next;
  }
  return lines.length;
}

/** The index of the line that closes a block, past any like it inside. Beyond the limit of nesting, none is sought. */
export function closingIndex(lines: SourceLine[], at: number, closes: RegExp, opens?: RegExp): number | undefined {
  let depth = 1;
  for (let end = at + 1; end < lines.length && depth <= LIMITS.nesting + 1; end = fenceEnd(lines, end) + 1) {
    const text = (lines[end] as SourceLine).text.trim();
    if (closes.test(text)) depth--;
    else if (opens?.test(text)) depth++;
    if (depth === 0) return end;
  }
  return undefined;
}

/** The block that runs to the line that closes it. One that is never closed runs to the end. */
export function enclosed(lines: SourceLine[], at: number, closes: RegExp, opens?: RegExp): Replacement {
  const end = closingIndex(lines, at, closes, opens) ?? lines.length;
  return { length: end + 1 - at, body: dedented(lines.slice(at + 1, end)) };
}

const NAMED_VALUE =
  /(@?(?<![\w:.-])[\w:.-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|\{\s*["'`]([^"'`]*)["'`]\s*\}|(\{[^}]*\}|[^\s"'>%}]+))/g;

/** `key="value"` pairs, as Liquid, JSX and attribute lists write them. */
export function namedValues(text: string): Map<string, string> {
  return new Map(
    [...text.matchAll(NAMED_VALUE)].map(([, key = '', ...values]) => [
      key,
      (values.find((each) => each !== undefined) ?? '').replaceAll('\\"', '"'),
    ]),
  );
}

const OPTION = /^:([\w-]+):(?:\s(.*))?$/;

/** The `:name: value` lines with which a directive's content opens, and the lines below them. */
export function leadingOptions(lines: SourceLine[]): { options: Map<string, string>; body: SourceLine[] } {
  const options = new Map<string, string>();
  let count = 0;
  for (const { text } of lines) {
    const [, name, value = ''] = OPTION.exec(text) ?? [];
    if (!name) break;
    options.set(name, value.trim());
    count++;
  }
  return { options, body: lines.slice(count) };
}
