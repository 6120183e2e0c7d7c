import { Command, CommanderError, Option } from 'commander';
import { packageVersion } from '../files/package.ts';
import { UserError, messageOf } from '../model/diagnostic.ts';
import { type Flags, collect, lookupFlags, number, readingFlags, siteFlags } from './flags.ts';
import { tell } from './terminal.ts';
import { tuneV8 } from './tuning.ts';

// Each command is loaded only when it runs, which keeps a look-up quick.
const output = (): Promise<typeof import('./output.ts')> => import('./output.ts');
const lookups = (): Promise<typeof import('./lookups.ts')> => import('./lookups.ts');
const format = (choices: string[], fallback?: string): Option => {
  const option = new Option('--format <format>', 'what to write').choices(choices);
  return fallback ? option.default(fallback) : option.makeOptionMandatory();
};
const INPUTS = 'folders or files to read (default: the current folder)';
const writing = (command: Command): Command =>
  siteFlags(command)
    .argument('[input...]', INPUTS)
    .option('--force', "replace files in the output that gdref didn't write")
    .option('--verbose', 'print each stage with its time, and every report');

const program = new Command('gdref')
  .description(
    'A documentation site generator for Godot.\nAn input is class XML, an engine checkout, a Godot project, an addon folder or a script.\nStart with "gdref serve" in the folder of your game or addon.',
  )
  .version(packageVersion())
  .enablePositionalOptions()
  .exitOverride();

writing(program.command('build').description('write the site'))
  .option('--out <dir>', 'the output folder (default: site)')
  .action(async (inputs: string[], flags: Flags) => (await output()).build(inputs, flags));
siteFlags(program.command('serve').description('serve the site on loopback, rebuilt on change'))
  .argument('[input...]', INPUTS)
  .option('--port <number>', 'the port (default: 8020, or the next that is free)', number)
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
  .action(async (inputs: string[], flags: Flags) => (await import('./serve.ts')).serve(inputs, flags));
writing(program.command('bundle').description('write the offline copy, or a docset for Dash and Zeal'))
  .requiredOption('--out <file>', 'a .zip file, or a .docset folder')
  .addOption(format(['zip', 'docset'], 'zip'))
  .action(async (inputs: string[], flags: Flags) => (await output()).bundle(inputs, flags));
writing(program.command('export').description("write the reference as data, or as a plugin for Godot's editor"))
  .requiredOption('--out <dir>', 'the output folder; for godot-addon, addons/gdref or a .zip file')
  .addOption(format(['xml', 'json', 'markdown', 'pot', 'godot-addon']))
  .option('--docs <place>', 'for godot-addon, a site or an unzipped bundle to link to')
  .addOption(
    new Option('--flavor <site>', 'what the Markdown is for (default: mkdocs)').choices([
      'mkdocs',
      'starlight',
      'wiki',
    ]),
  )
  .action(async (inputs: string[], flags: Flags) => (await output()).exportAs(inputs, flags));
readingFlags(program.command('check').description('report problems in the docs, and coverage'))
  .argument('[input...]', INPUTS)
  .addOption(format(['text', 'json', 'github'], 'text'))
  .option('--verbose', 'list every report, however many there are of one rule')
  .option('--min-coverage <percent>', 'fail when less than this is documented', number)
  .action(async (inputs: string[], flags: Flags) => (await import('./check.ts')).check(inputs, flags));
readingFlags(program.command('lint').description("point at the lines of scripts and scenes that have a quirk's bug"))
  .argument('[input...]', 'projects, folders, scripts or scenes (default: the current project)')
  .addOption(format(['text', 'json', 'github'], 'text'))
  .option('--vendored', "look at other people's addons too")
  .option('--site-url <url>', "where the project's site is published")
  .option('--docs <place>', 'a site or an unzipped bundle to link to: an address or a folder')
  .action(async (inputs: string[], flags: Flags) => (await import('./lint.ts')).lint(inputs, flags));
readingFlags(program.command('verify').description("run the quirks' reproductions and the guides' examples"))
  .argument('[input...]', INPUTS)
  .option('--engine <path>', 'the Godot executable; repeatable', collect)
  .option('--timeout <seconds>', 'the time limit of each run (default: 60)', number)
  .option('--only <id>', 'run only this quirk, or guide:<name>; repeatable', collect)
  .option('--record', 'note the results in verified.json beside the quirks')
  .option('--json', 'print the results as JSON')
  .action(async (inputs: string[], flags: Flags) => (await import('./verify.ts')).verify(inputs, flags));

const asking = (name: string, description: string): Command =>
  lookupFlags(program.command(name).description(description)).option('--json', 'print the answer as JSON');
asking('show', 'print a class or a member with its quirks, or a quirk by its id')
  .argument('<symbol>')
  .action(async (name: string, flags: Flags) => (await lookups()).show(name, flags));
asking('url', "print the address of a symbol's documentation")
  .argument('<symbol>')
  .action(async (name: string, flags: Flags) => (await lookups()).url(name, flags));
asking('search', 'find symbols by name, and quirks by symptom')
  .argument('<words...>')
  .option('--limit <number>', 'how many results (default: 10)', number)
  .action(async (words: string[], flags: Flags) => (await lookups()).search(words.join(' '), flags));
asking('quirks', 'list the findings in some scripts, and the other quirks that may apply to them')
  .argument('<file...>')
  .action(async (files: string[], flags: Flags) => (await lookups()).quirks(files, flags));

readingFlags(program.command('diff').description('print what changed in the API'))
  .argument('<old>', 'an input, a version in the config, or godot:<version>')
  .argument('<new>', 'the same, for the later version')
  .option('--fail-on-breaking', 'exit with 1 if a change is breaking')
  .option('--json', 'print the changes as JSON')
  .action(async (older: string, newer: string, flags: Flags) => (await import('./diff.ts')).diff(older, newer, flags));
lookupFlags(program.command('lsp').description('serve hovers, links and diagnostics to an editor'))
  .option('--locale <code>', "the language of hovers (default: the editor's)", collect)
  .option('--translations <path>', 'a .po catalogue or a folder of them; repeatable', collect)
  .option('--stdio', 'talk over standard input and output (the only way)')
  .addOption(new Option('--clientProcessId <pid>').hideHelp())
  .action(async (flags: Flags) => (await import('./servers.ts')).lsp(flags));
lookupFlags(program.command('mcp').description('serve the look-ups to a coding assistant')).action(
  async (flags: Flags) => (await import('./servers.ts')).mcp(flags),
);
program
  .command('init')
  .description('write a config, a first quirk and a GitHub Pages workflow')
  .argument('[folder]', 'the project', '.')
  .option('--install-from <source>', 'a git or tarball address for the workflow to install gdref from')
  .action(async (folder: string, flags: Flags) => (await import('./init.ts')).init(folder, flags));

// As in `gdref show Node | head`.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? (process.exitCode ?? 0) : 1),
);
// Handling these, rather than dying of them, lets the renames of a build finish and child processes be stopped.
process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));

tuneV8();
try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    process.exitCode = error instanceof UserError ? error.status : 1;
    const isSystem = typeof (error as NodeJS.ErrnoException).syscall === 'string';
    const advice =
      error instanceof UserError || isSystem
        ? ''
        : '\nThis is a fault in gdref. Run it with GDREF_DEBUG=1 to see where.';
    tell(
      process.env.GDREF_DEBUG && error instanceof Error ? String(error.stack) : `gdref: ${messageOf(error)}${advice}`,
    );
  }
}
