// Each generator's way of putting one file into another.
import { LIMITS } from '../../model/limits.ts';
import type { Report } from '../markdown/raw-html.ts';
import { type SourceLine, dedented, fenceEnd, indentedBelow, leadingOptions } from './syntax.ts';

/** Reads a file that a document names, or says why it can't. `from` is the including file, if that was itself included. */
export type OpenInclude = (
  path: string,
  from: string | undefined,
) => { text: string; file: string } | { problem: string };

interface Include {
  path: string;
  /** A range of lines, or the name of a marked region. */
  part?: string;
  /** Only what stands below the line with the one text, and above the line with the other. */
  between?: [after: string | undefined, before: string | undefined];
  /** Shown as a sample rather than as prose. */
  isCode?: boolean;
  /** The directive that holds it in reStructuredText, unless it is reStructuredText itself. */
  under?: string;
  /** How many lines the directive takes up. */
  length?: number;
}

const split = (written: string, separator: RegExp): Include => {
  const [path = '', ...parts] = written.split(separator);
  return { path, part: parts.join(':') || undefined };
};

const SYNTAXES: [pattern: RegExp, include: (match: string[]) => Include][] = [
  // MkDocs, mdBook, VitePress twice, Jekyll, docsify and MyST
  [/^-+8<-+\s+["'](.+)["']$/, ([, path = '']) => split(path, /:/)],
  [/^\{\{#(?:rustdoc_)?include\s+(.+?)\s*\}\}$/, ([, path = '']) => split(path, /:/)],
  [/^<!--\s*@include:\s*(.+?)\s*-->$/, ([, path = '']) => split(path.replace(/\}$/, ''), /[#{,]/)],
  [/^<<<\s+([^\s{]+)/, ([, path = '']) => ({ ...split(path, /#/), isCode: true })],
  [
    /^\{%-?\s*include(?:_relative|-markdown)?\s+["']?([^\s"']+\.(?:md|markdown))["']?\s*-?%\}$/,
    ([, path = '']) => ({ path }),
  ],
  [
    /^\[.*\]\((\S+) ["']:include(.*)["']\)$/,
    ([, path = '', rest = '']) => ({ path, isCode: rest.includes('code') || !path.endsWith('.md') }),
  ],
  [
    /^(?:```|:::)\{(literal)?include\}\s+(\S+)$/,
    ([, literal, path = '']) => ({ path, isCode: Boolean(literal), length: -1 }),
  ],
];
/** Only these are read inside a fence, since that is how their generators include a sample. */
const WORKS_IN_FENCE = /^(-+8<|\{\{#)/;
const MAY_INCLUDE = /8<|include|<<</;
const REGION_MARK = /(?:8<-+ \[(start|end):|#(region|endregion) |ANCHOR(_END)?: *)([\w-]+)/;
const FRONT_MATTER = /^---\n[^]*?\n---\n/;
const RST_INCLUDE = /^\.\. (literal|md)?include::\s+(\S+)$/;
const DEEPEST = 10;

function partOf(lines: string[], part: string | undefined): string[] | undefined {
  const [range, from, colon, to] = /^(\d*)(:?)(\d*)$/.exec(part ?? ':') ?? [];
  if (range !== undefined) return lines.slice(Number(from || 1) - 1, Number(colon ? to : from) || undefined);
  const marks = lines.flatMap((line, index) => (REGION_MARK.exec(line)?.[4] === part ? [index] : []));
  return marks[0] === undefined ? undefined : lines.slice(marks[0] + 1, marks[1]);
}

function linesBetween(lines: string[], [after, before]: NonNullable<Include['between']>): string[] | undefined {
  const start = after ? lines.findIndex((line) => line.includes(after)) + 1 : 0;
  const end = before ? lines.findIndex((line, index) => index >= start && line.includes(before)) : lines.length;
  return (after && start === 0) || end < 0 ? undefined : lines.slice(start, end);
}

/** Its options stand on the lines below it. */
function rstIncludeAt(lines: SourceLine[], at: number): Include | undefined {
  const [, kind, path] = RST_INCLUDE.exec(lines[at]?.text.trim() ?? '') ?? [];
  if (!path || path.startsWith('<')) return undefined;
  const below = dedented(indentedBelow(lines, at));
  const { options, body } = leadingOptions(below);
  const language = options.get('language') || options.get('code') || path.replace(/.*\./, '');
  const isCode = kind === 'literal' || options.has('code') || options.has('literal');
  const asProse = /\.(md|markdown)$/i.test(path) ? 'raw:: markdown' : undefined;
  // These two count from 0, and the end is not included.
  const lineRange = `${Number(options.get('start-line') ?? 0) + 1}:${options.get('end-line') ?? ''}`;
  const part = options.get('lines')?.replace('-', ':') ?? lineRange;
  const between: Include['between'] = [options.get('start-after'), options.get('end-before')];
  return {
    path,
    part,
    between,
    under: isCode ? `code-block:: ${language}` : asProse,
    length: 1 + below.length - body.length,
  };
}

/** The lines that stand in place of the one that names the file. */
function framed({ path, isCode, under }: Include, content: string[]): string[] {
  if (under) return ['', `.. ${under}`, '', ...content.map((line) => `   ${line}`), ''];
  return isCode ? [`~~~~~~${path.replace(/.*\./, '')}`, ...content, '~~~~~~'] : content;
}

function includeAt(lines: SourceLine[], at: number, inFence: boolean): Include | undefined {
  const text = lines[at]?.text.trim() ?? '';
  if (!MAY_INCLUDE.test(text) || (inFence && !WORKS_IN_FENCE.test(text))) return undefined;
  for (const [pattern, read] of SYNTAXES) {
    const match = pattern.exec(text);
    const include = match && read(match);
    if (include?.length !== -1 && include) return include;
    if (include)
      return { ...include, length: lines.slice(at + 1).findIndex((line) => /^(```|:::)$/.test(line.text.trim())) + 2 };
  }
  return rstIncludeAt(lines, at);
}

/** Puts each included file in place of the line that names it. */
export function withIncludes(lines: SourceLine[], open: OpenInclude, report: Report): SourceLine[] {
  let room: number = LIMITS.markdownBytes;

  const contentOf = (include: Include, { text: written, number }: SourceLine, chain: string[]): SourceLine[] => {
    const fail = (cause: string): SourceLine[] => (report(number, `"${include.path}" is not included: ${cause}.`), []);
    const opened = open(include.path, chain.at(-1));
    if ('problem' in opened) return fail(opened.problem);
    if (chain.includes(opened.file) || chain.length >= DEEPEST) return fail('it includes itself');
    if ((room -= opened.text.length + 100) < 0) return fail('the page would be larger than the limit');
    const part = partOf(opened.text.replace(FRONT_MATTER, '').trimEnd().split('\n'), include.part);
    if (!part) return fail(`it has no part "${include.part}"`);
    const content = (include.between ? linesBetween(part, include.between) : part)?.filter(
      (line) => !REGION_MARK.test(line),
    );
    if (!content) return fail('it lacks the text to start after or to end before');
    const indent = written.slice(0, written.length - written.trimStart().length);
    return expand(
      framed(include, content).map((text) => ({ text: indent + text, number })),
      [...chain, opened.file],
    );
  };

  const expand = (own: SourceLine[], chain: string[]): SourceLine[] => {
    const parts: SourceLine[][] = [];
    for (let at = 0, fenceUntil = -1; at < own.length;) {
      const line = own[at] as SourceLine;
      const include = includeAt(own, at, at <= fenceUntil);
      if (!include && at > fenceUntil) fenceUntil = fenceEnd(own, at);
      parts.push(include ? contentOf(include, line, chain) : [line]);
      at += include?.length ?? 1;
    }
    return parts.flat();
  };

  return lines.some(({ text }) => MAY_INCLUDE.test(text)) ? expand(lines, []) : lines;
}
