import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { z } from 'zod';
import { folderWriter } from '../../src/files/output/staging.ts';
import { packageFile } from '../../src/files/package.ts';
import { toPosix } from '../../src/files/paths.ts';
import { FileStore } from '../../src/files/store.ts';
import { walk } from '../../src/files/walk.ts';
import { quirkTopic } from '../../src/link/search-data.ts';
import { packAllSymbols } from '../../src/lookup/finder.ts';
import { sampleKey } from '../../src/markup/highlight.ts';
import { GRAMMARS, grammarFor } from '../../src/markup/samples.ts';
import { descendants } from '../../src/markup/tree.ts';
import { type Read, diagnosticLine } from '../../src/model/diagnostic.ts';
import { loadReference } from '../../src/pipeline/load.ts';
import { configSchema } from '../../src/readers/config/schema.ts';
import { readManuals } from '../../src/readers/guides/manuals.ts';
import { readQuirks } from '../../src/readers/quirks/files.ts';
import { loadHighlighter } from '../../src/writers/site/theme.ts';

export async function writeGrammars(): Promise<string[]> {
  const write = folderWriter(packageFile('dist/grammars'));
  write('onig.wasm', readFileSync(new URL(import.meta.resolve('shiki/onig.wasm'))));
  for (const name of Object.keys(GRAMMARS))
    write(`${name}.json`, JSON.stringify(((await import(`@shikijs/langs/${name}`)) as { default: unknown }).default));
  return ['node_modules/@shikijs/langs/package.json', 'node_modules/shiki/package.json'];
}

function portable(key: string, field: unknown): unknown {
  if (key === 'position' || key === 'manual') return undefined;
  return key === 'file' ? toPosix(relative(packageFile(), String(field))) : field;
}

/** Each value is a line of JSON. */
function writeData(name: string, ...values: unknown[]): void {
  folderWriter(packageFile('dist/content'))(
    name,
    values.map((value) => `${JSON.stringify(value, portable)}\n`).join(''),
  );
}

function faultless<T>({ value, diagnostics }: Read<T>): T {
  if (diagnostics.length > 0) throw new Error(diagnostics.map(diagnosticLine).join('\n'));
  return value;
}

/** Parses the bundled quirks and guides, so that no command has to. */
export async function writeContent(): Promise<void> {
  const store = new FileStore();
  const filesIn = (folder: string): string[] => walk(packageFile(folder)).value.filter((file) => file.endsWith('.md'));
  const quirks = faultless(readQuirks(filesIn('content/quirks'), store, () => false));
  const manual = { folder: packageFile('content/guides'), top: packageFile('content') };
  const files = filesIn('content/guides').map((path) => ({ path, folder: manual.folder, named: false, manual }));
  const read = await readManuals(files, { settings: { inputs: [], configFile: '' }, store });
  const guides = faultless({ value: read.guides ?? [], diagnostics: read.diagnostics ?? [] });
  writeData(
    'quirks.json',
    quirks.map((quirk) => ({ ...quirk, body: undefined, repro: undefined })),
  );
  writeData('quirk-texts.jsonl', ...quirks.map(({ body, repro }) => ({ body, repro })));
  writeData('guides.json', guides);

  const highlight = await loadHighlighter();
  const samples = [
    ...[...quirks, ...guides].flatMap(({ body }) => descendants(body).filter((node) => node.type === 'code')),
    ...quirks.flatMap(({ repro }) => repro?.files.map(({ text, language }) => ({ value: text, lang: language })) ?? []),
  ];
  writeData(
    'highlights.json',
    samples.flatMap(({ value, lang }) => {
      const grammar = grammarFor(value, lang);
      return grammar ? [[sampleKey(value, grammar), highlight(value, grammar)]] : [];
    }),
  );
}

/** The engine index and the bundled quirks as search wants them, so that no look-up has to decode them all. */
export async function writeSearchData(): Promise<void> {
  const { reference } = await loadReference({ inputs: [], configFile: '' });
  writeData(
    'quirk-topics.json',
    reference.quirks.all.map((quirk) => [quirk.id, quirkTopic(quirk, '')]),
  );
  // A look-up finds a symbol's address itself.
  const packed = packAllSymbols(reference).map((each) => ({
    ...each,
    url: each.url.replace(/^.*\/(?=classes\/)/, ''),
  }));
  writeData('symbols.json', packed);
}

export function writeSchema(): void {
  const text = `${JSON.stringify({ title: 'gdref.config.json', ...z.toJSONSchema(configSchema, { target: 'draft-7' }) }, null, 2)}\n`;
  if (text !== readFileSync(packageFile('gdref.schema.json'), 'utf8'))
    writeFileSync(packageFile('gdref.schema.json'), text);
}
