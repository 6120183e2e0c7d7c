import { dirname, resolve } from 'node:path';
import { isFolder } from '../files/paths.ts';
import { FileStore } from '../files/store.ts';
import {
  answerLine,
  findOrSuggest,
  fullTree,
  quirkAnswer,
  renameNote,
  subjectAnswer,
  symbolAnswer,
  treeMarkdown,
} from '../lookup/answers.ts';
import { quirkTree } from '../lookup/entry.ts';
import { Lookup } from '../lookup/lookup.ts';
import { bbcode } from '../markup/bbcode/index.ts';
import { terminalText } from '../markup/terminal.ts';
import { UserError } from '../model/diagnostic.ts';
import { declaration } from '../model/signature.ts';
import type { LoadContext } from '../pipeline/load.ts';
import { lookupSettings, pathOnDisk, projectFolder } from '../pipeline/lookup-settings.ts';
import { loadLookup, loadLookupFor } from '../pipeline/lookups.ts';
import { Threads } from '../pipeline/threads.ts';
import { type Flags, extraInputs, optionsOf } from './flags.ts';
import { print, printDiagnostics, printJson, progress } from './terminal.ts';

function withErrorsTold(lookup: Lookup): Lookup {
  printDiagnostics(lookup.reference.sources.diagnostics.filter(({ severity }) => severity === 'error'));
  return lookup;
}

async function open(flags: Flags, paths: string[], context: LoadContext): Promise<Lookup> {
  const scripts = paths.map((path) => resolve(path));
  const [first] = scripts;
  const start = first === undefined ? undefined : projectFolder(isFolder(first) ? first : dirname(first));
  const settings = await lookupSettings(optionsOf(flags), [...extraInputs(flags), ...paths.filter(isFolder)], start);
  return withErrorsTold(
    await loadLookup(settings, { ...context, announce: settings.godot ? progress() : undefined, scripts }),
  );
}

async function openFor(name: string, flags: Flags): Promise<Lookup> {
  const settings = await lookupSettings(optionsOf(flags), extraInputs(flags));
  return withErrorsTold(await loadLookupFor(name, settings, { announce: settings.godot ? progress() : undefined }));
}

export async function show(name: string, flags: Flags): Promise<void> {
  const lookup = await openFor(name, flags);
  const found = await findOrSuggest(lookup, name);
  const width = Math.min(process.stdout.columns || 100, 100);
  if ('quirk' in found) {
    const { quirk } = found;
    const { hasRule } = await import('../lint/index.ts');
    return flags.json
      ? printJson({ ...quirkAnswer(lookup, quirk), body: treeMarkdown(lookup, quirk.body, undefined, false) })
      : print(terminalText(quirkTree(quirk, hasRule(quirk)), width));
  }
  const { symbol, godot3Name } = found;
  const answer = { ...symbolAnswer(lookup, symbol), godot3Name };
  if (!flags.json)
    return print(
      [answer.signature, renameNote(godot3Name), terminalText(fullTree(lookup, symbol), width), lookup.url(symbol)]
        .filter(Boolean)
        .join('\n\n'),
    );
  const { reference } = lookup;
  const from = reference.textSource(symbol);
  const { deprecated, experimental } = symbol.member ?? symbol.owner;
  printJson({
    ...answer,
    csharp: reference.csharpName(symbol),
    description: treeMarkdown(lookup, bbcode((from.member ?? from.owner).description).tree, from.owner, false),
    deprecated,
    experimental,
    quirks: (symbol.member ? lookup.quirksOn(symbol) : reference.quirks.inClass(symbol.owner)).map((quirk) =>
      quirkAnswer(lookup, quirk),
    ),
    members: symbol.member
      ? undefined
      : reference.symbols
          .symbolsOf(symbol.owner)
          .slice(1)
          .map((each) => ({ name: each.member?.name, kind: each.member?.kind, signature: declaration(each) })),
  });
}

export async function url(name: string, flags: Flags): Promise<void> {
  const lookup = await openFor(name, flags);
  const found = await findOrSuggest(lookup, name);
  const answer = subjectAnswer(lookup, found);
  if (!answer.url) throw new UserError(`${name} has no page to link to.`);
  if (flags.json) printJson(answer);
  else print(answer.url);
}

export async function search(query: string, flags: Flags): Promise<void> {
  // A manual takes as long to read as the code, so another thread reads it meanwhile.
  const threads = new Threads();
  const lookup = await open(flags, [], { threads }).finally(() => void threads.close());
  const answers = (await lookup.finder())
    .search(query, Math.max(Math.floor(Number(flags.limit ?? 10)), 1))
    .map((found) => subjectAnswer(lookup, found));
  if (flags.json) printJson(answers);
  else print(answers.map(answerLine).join('\n') || 'Nothing matches.');
}

export async function quirks(given: string[], flags: Flags): Promise<void> {
  const paths = given.map((path) => (path.startsWith('res://') ? pathOnDisk(path, undefined) : path));
  const { quirksOfScripts, scriptQuirksText } = await import('../commands/lint/script-quirks.ts');
  const store = new FileStore();
  const found = quirksOfScripts(await open(flags, paths, { store }), store, paths);
  if (flags.json) printJson(found);
  else print(scriptQuirksText(found));
}
