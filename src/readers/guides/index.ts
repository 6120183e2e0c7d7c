import { dirname, join, relative } from 'node:path';
import { displayPath, statOf, stepsTo, toPosix } from '../../files/paths.ts';
import { walk } from '../../files/walk.ts';
import { diagnostic } from '../../model/diagnostic.ts';
import { counted } from '../../model/words.ts';
import { isGuideFile, isGuidesFolder, isReadme } from '../file-kinds.ts';
import { type FindContext, type Input, type InputFile, type StandaloneReader, filesWhere } from '../reader.ts';
import { type ManualPlace, asManual, findManuals, isAlwaysRead, namedManual } from './find.ts';

/** A file of a manual. */
export interface GuideFile extends InputFile {
  manual: ManualPlace;
  /** The folder that its name counted from before gdref knew other generators, if it was read then. */
  formerFolder?: string;
}

/** What other generators build, and their templates. */
const NOT_PAGES = /(^|\/)(_build|_site|_layouts|_templates|_static|_drafts|_sass|vendor|venv)\//;

function filesOf(manual: ManualPlace, formerFolder: string | undefined, { open }: FindContext): GuideFile[] {
  const isPage = (path: string): boolean =>
    isGuideFile(path) && !(manual.generator && NOT_PAGES.test(toPosix(relative(manual.folder, path))));
  return filesWhere(open(manual.folder), isPage).map((file) => ({ ...file, manual, formerFolder }));
}

/** A folder that is named is read whole, with its manual's files first. */
function namedFiles(input: Input, context: FindContext): GuideFile[] {
  const { folder } = input;
  const plain: ManualPlace = { folder, top: folder };
  const manual = input.isFile ? plain : namedManual(folder);
  if (manual.folder === folder && !input.isFile) return filesOf(manual, folder, context);
  const others = filesWhere(input, isGuideFile).map((file) => ({ ...file, manual: plain, formerFolder: folder }));
  return input.isFile ? others : [...filesOf(manual, folder, context), ...others];
}

function foundFiles(input: Input, context: FindContext): GuideFile[] {
  const { manuals, passedOver } = findManuals(input);
  for (const folder of passedOver) {
    const count = walk(folder).value.filter(isGuideFile).length;
    const message = `This folder has ${counted(count, 'page')}, but neither a generator's config nor the README shows that it is public. To publish it, name it with --guides or in "guides".`;
    if (count > 0) context.report(diagnostic('passed-over', displayPath(folder), 1, message));
  }
  return manuals.flatMap((manual) => {
    const outermost = join(input.folder, stepsTo(input.folder, manual.folder)[0] ?? '');
    return filesOf(manual, isAlwaysRead(outermost, input.folder) ? outermost : undefined, context);
  });
}

export const guideReader: StandaloneReader = {
  standalone: true,
  looksFor: 'guides (guides/, docs/)',
  named: (context) =>
    (context.settings.guides ?? []).flatMap((path) => {
      const files = namedFiles(context.open(path), context);
      const message = 'This was named as guides, but holds no .md, .mdx or .rst file.';
      if (files.length === 0 && statOf(path))
        context.report(diagnostic('unused-setting', displayPath(path), 1, message));
      return files;
    }),
  takes(input, context) {
    if (input.isEngine) return [];
    if (input.isFile || (isGuidesFolder(input.folder) && asManual(input))) return namedFiles(input, context);
    const whole = asManual(input);
    if (whole?.folder === input.folder) return filesOf(whole, undefined, context);
    return context.settings.guides ? [] : foundFiles(input, context);
  },
  read: async (files, context) => (await import('./manuals.ts')).readManuals(files as GuideFile[], context),
};

/** The first README, with its translations, is the home page. */
export const readmeReader: StandaloneReader = {
  standalone: true,
  named({ settings: { home }, open }) {
    return home ? filesWhere(open(home), isGuideFile) : [];
  },
  takes: (input) => filesWhere(input, (path) => dirname(path) === input.folder && isReadme(path)),
  async read(files, context) {
    const { readManuals } = await import('./manuals.ts');
    const [first] = files as [InputFile];
    const chosen =
      first.named && context.settings.home ? [first] : files.filter(({ folder }) => folder === first.folder);
    const manual = { folder: first.folder, top: first.folder };
    const { guides, diagnostics } = await readManuals(
      chosen.toSorted((a, b) => a.path.length - b.path.length).map((file) => ({ ...file, manual })),
      context,
    );
    return { homes: guides?.map((guide) => ({ ...guide, manual: undefined })), diagnostics };
  },
};
