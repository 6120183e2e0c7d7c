import type { WriteFile } from '../files/output/staging.ts';
import { pagefindObstacle } from '../files/pagefind.ts';
import { diagnostic } from '../model/diagnostic.ts';
import type { PageView } from '../theme/views.ts';
import { SiteFiles } from '../writers/site/files.ts';
import { fullTextFiles } from '../writers/site/full-text.ts';
import { rootFiles } from '../writers/site/root.ts';
import { type Draft, finished, isView } from '../writers/site/theme.ts';
import type { Plan } from './plan.ts';
import type { Threads } from './threads.ts';

export interface Destination {
  write: WriteFile;
  /** Where `write` puts files, and the threads that may put pages there too. */
  shared?: { folder: string; threads: Threads };
}

const BATCH_SIZE = 16;
/** Bounds the memory that views hold while the disk is slow. */
const MOST_WAITING = 32;

/** Takes drafts through the theme and writes them: pages on another thread if there is one, and all else here. */
class Printer {
  readonly #destination: Destination;
  readonly #batch: [path: string, view: PageView][] = [];
  readonly #sent: Promise<void>[] = [];

  constructor(destination: Destination) {
    this.#destination = destination;
  }

  async print(path: string, draft: Draft): Promise<void> {
    const { write, shared } = this.#destination;
    if (!isView(draft) || !shared?.threads.idlest()) write(path, await finished(draft));
    else if (this.#batch.push([path, draft]) === BATCH_SIZE) await this.send(MOST_WAITING);
  }

  /** Sends the pages that have gathered, and waits until no more than so many batches are unwritten. */
  async send(mostWaiting: number): Promise<void> {
    const { shared } = this.#destination;
    const sent = shared?.threads.idlest()?.run('print', shared.folder, this.#batch.splice(0));
    if (sent) this.#sent.push(sent);
    while (this.#sent.length > mostWaiting) await this.#sent.shift();
  }
}

async function writeSite(
  files: SiteFiles,
  destination: Destination,
  announce: (message: string) => void,
): Promise<void> {
  const { prefix, mode } = files.site.spec;
  announce('Rendering');
  // Pagefind gets its work first, or its core would idle while this thread renders.
  const indexing = mode === 'docset' ? undefined : await fullTextFiles(files.site);
  const printer = new Printer(destination);
  const paths = files.paths();
  for (const [index, path] of paths.entries()) {
    await printer.print(prefix + path, files.draft(path) ?? '');
    announce(`Rendering ${prefix}${prefix && ' '}${index + 1}/${paths.length}`);
    // Pagefind's pipe and the signal handlers need a turn of the event loop.
    if (index % 4 === 0) await new Promise(setImmediate);
  }
  await printer.send(0);
  announce('Indexing');
  for (const [path, make] of (await indexing?.files) ?? []) destination.write(prefix + path, make());
}

/** Writes every file of every site of a plan. */
export async function writeSites(
  plan: Plan,
  destination: Destination,
  announce: (message: string) => void,
): Promise<void> {
  const threads = destination.shared?.threads;
  const obstacle = pagefindObstacle();
  if (obstacle) {
    const message = `Search finds symbols, quirks and headings, but not the full text. Pagefind indexes that, and ${obstacle}.`;
    plan.references[0]?.sources.diagnostics.push(diagnostic('limit', 'pagefind', 1, message));
  }
  // One file can hold many classes, and the engine index holds more.
  threads?.prepareFor(Math.max(0, ...plan.references.map(({ classes }) => classes.length)));
  try {
    for (const site of plan.sites) {
      const files = new SiteFiles(site);
      await writeSite(files, destination, announce);
      if (site !== plan.newest) continue;
      for (const [path, make] of rootFiles(files)) destination.write(path, (await make()) ?? '');
    }
  } finally {
    // After a failure they would otherwise write into a folder that is being removed.
    await threads?.close();
  }
}
