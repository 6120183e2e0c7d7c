import { type ChildProcess, spawnSync } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';
import { setPriority } from 'node:os';
import { lazy } from '../model/collections.ts';
import { UserError, messageOf } from '../model/diagnostic.ts';

export interface PagefindDocument {
  url: string;
  /** HTML */
  content: string;
}

export interface PagefindFile {
  path: string;
  content: Uint8Array;
}

/** Where Pagefind's package looks for its executable. */
function executable(): string {
  const named = process.env.PAGEFIND_EXTENDED_BINARY_PATH ?? process.env.PAGEFIND_BINARY_PATH;
  const [system, ending] = process.platform === 'win32' ? ['windows', '.exe'] : [process.platform, ''];
  const own = `@pagefind/${system}-${process.arch}/bin/pagefind_extended${ending}`;
  return named ?? createRequire(import.meta.resolve('pagefind')).resolve(own);
}

/** Why Pagefind can't run here, if it can't. Its package would hang or throw where no one can catch it. */
export const pagefindObstacle: () => string | undefined = lazy(() => {
  try {
    const { status, error } = spawnSync(executable(), ['--version'], { stdio: 'ignore', timeout: 30_000 });
    return status === 0 ? undefined : `its executable doesn't run here (${error?.message ?? `exit status ${status}`})`;
  } catch {
    return `its executable for ${process.platform} on ${process.arch} is not installed`;
  }
});

function check({ errors }: { errors: string[] }): void {
  if (errors.length > 0) throw new Error(errors.join('; '));
}

function fail(error: unknown): never {
  throw new UserError(`Pagefind could not build the search index: ${messageOf(error)}`);
}

/** Pagefind has a little time to spare, and the thread that makes the pages has none. At 10 it would finish last. */
const NICENESS = 4;

/** Pagefind's package doesn't hand its process out. */
function lowerPriority(message: unknown): void {
  const child = (message as { process: ChildProcess }).process;
  child.once('spawn', () => {
    try {
      if (child.pid && child.spawnfile.includes('pagefind')) setPriority(child.pid, NICENESS);
    } catch {
      // Where that is not allowed, the build is only slower.
    }
  });
}

async function send(
  documents: Iterable<PagefindDocument>,
  language: string,
): Promise<{ files: Promise<PagefindFile[]> }> {
  const { createIndex } = await import('pagefind');
  subscribe('child_process', lowerPriority);
  const created = await createIndex({ forceLanguage: language, maxFragments: 300 });
  unsubscribe('child_process', lowerPriority);
  const { index } = created;
  check(created);
  if (!index) throw new Error('it made no index');
  const added: Promise<void>[] = [];
  for (const document of documents) {
    added.push(index.addHTMLFile(document).then(check));
    // Lets the pipe drain, so that Pagefind starts while the rest is still being prepared.
    if (added.length % 16 === 0) await new Promise(setImmediate);
  }
  const files = Promise.all([index.getFiles(), ...added, index.deleteIndex()])
    .then(([result]) => (check(result), result.files))
    .catch(fail);
  return { files };
}

/** Resolves once Pagefind's process has been given every document. Its `files` follow when it has indexed them. */
export function startIndexing(
  documents: Iterable<PagefindDocument>,
  language: string,
): Promise<{ files: Promise<PagefindFile[]> }> {
  return send(documents, language).catch(fail);
}
