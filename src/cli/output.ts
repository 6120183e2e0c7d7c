import { DEFAULT_OUT, type Outcome, buildSite } from '../commands/build.ts';
import { type ExportFormat, exportReference } from '../commands/export.ts';
import { displayPath } from '../files/paths.ts';
import { counted } from '../model/words.ts';
import { resolveSettings } from '../readers/config/index.ts';
import type { MarkdownFlavor } from '../writers/markdown/flavors.ts';
import { type Flags, optionsOf } from './flags.ts';
import { print, printDiagnostics, problemCounts, progress, statusOf, tell } from './terminal.ts';

function finish(
  verb: string,
  out: string,
  { classes, quirks, guides, sites, choices, diagnostics }: Outcome,
  flags: Flags,
): void {
  printDiagnostics(diagnostics, { all: flags.verbose === true });
  choices.forEach(print);
  const seconds = performance.now() / 1000;
  if (flags.verbose)
    tell(`${seconds.toFixed(3)} s  Done, with at most ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
  const contents = [
    counted(classes, 'class', 'classes'),
    ...(quirks ? [counted(quirks, 'quirk')] : []),
    ...(guides ? [counted(guides, 'guide')] : []),
  ].join(', ');
  const problems = problemCounts(diagnostics);
  print(
    `${verb} ${contents}${sites > 1 ? ` (the first of ${sites} sites)` : ''} to ${displayPath(out)} in ${seconds.toFixed(1)} s${problems && `, with ${problems}`}.`,
  );
  process.exitCode = statusOf(diagnostics);
}

export async function build(inputs: string[], flags: Flags): Promise<void> {
  const settings = await resolveSettings(optionsOf(flags, inputs));
  finish('Built', settings.out ?? DEFAULT_OUT, await buildSite(settings, progress(flags.verbose === true)), flags);
}

export async function bundle(inputs: string[], flags: Flags): Promise<void> {
  const [settings, out] = [await resolveSettings(optionsOf(flags, inputs)), String(flags.out)];
  const { BUNDLE_FORMATS } = await import('../commands/bundle.ts');
  const make = BUNDLE_FORMATS[flags.format as keyof typeof BUNDLE_FORMATS];
  finish('Bundled', out, await make(settings, out, progress(flags.verbose === true)), flags);
}

export async function exportAs(inputs: string[], flags: Flags): Promise<void> {
  const [out, announce] = [String(flags.out), progress(flags.verbose === true)];
  if (flags.format === 'godot-addon') {
    const { exportGodotAddon } = await import('../commands/godot-addon.ts');
    // Here `--out` is the plugin's folder, and the config's `out` is the site that the plugin links to.
    const options = optionsOf({ ...flags, out: undefined }, inputs);
    finish('Exported', out, await exportGodotAddon(options, out, announce), flags);
    return print('In Godot, tick gdref under Project > Project Settings > Plugins.');
  }
  const what = { format: flags.format as ExportFormat, flavor: flags.flavor as MarkdownFlavor | undefined };
  const settings = await resolveSettings(optionsOf(flags, inputs));
  finish('Exported', out, await exportReference(settings, what, out, announce), flags);
}
