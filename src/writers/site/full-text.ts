import { type PagefindDocument, pagefindObstacle, startIndexing } from '../../files/pagefind.ts';
import { awaitedLater } from '../../model/collections.ts';
import { escapeHtml } from '../../model/html.ts';
import { pagesOf } from '../pages/index.ts';
import type { Passage } from '../pages/kind.ts';
import { dataScript } from './search-files.ts';
import type { Site } from './site.ts';

/** Pagefind takes quadratic time over one enormous word or passage. */
const LONGEST_PASSAGE = 100_000;
const ENORMOUS_WORD = /(?:^|\s)\S{200,}/g;
const LONGEST_TITLE = 200;
/** Pagefind's own interface and script, which the site doesn't use. */
const UNUSED_FILE = /\.(js|css)$/;

function passageHtml({ heading, texts }: Passage): string {
  const title = heading
    ? `<h2 id="${escapeHtml(heading.id)}">${escapeHtml(heading.title.slice(0, LONGEST_TITLE))}</h2>`
    : '';
  const paragraphs = texts.map(
    (text) => `<p>${escapeHtml(text.slice(0, LONGEST_PASSAGE).replace(ENORMOUS_WORD, ' '))}</p>`,
  );
  return title + paragraphs.join('');
}

/** Pagefind is given the prose alone, not the pages: no navigation, summaries or inherited names to match. */
function* documents(site: Site): Generator<PagefindDocument> {
  for (const page of pagesOf(site)) {
    const text = page.fullText?.();
    if (!text) continue;
    const title = `<h1>${escapeHtml(text.title.slice(0, LONGEST_TITLE))}</h1>`;
    const body = title + text.passages.map(passageHtml).join('');
    yield { url: page.address, content: `<html><body data-pagefind-meta="kind:${text.kind}">${body}</body></html>` };
  }
}

/**
 * Starts the full-text index, which Pagefind builds in its own process while the pages are rendered. Each of its
 * files becomes a script, because a page opened from `file://` can load nothing else.
 */
export async function fullTextFiles(site: Site): Promise<{ files: Promise<Map<string, () => string>> }> {
  if (pagefindObstacle()) return { files: Promise.resolve(new Map()) };
  const indexing = await startIndexing(documents(site), site.spec.locale.toLowerCase());
  const files = indexing.files.then((all) => {
    const scripts = new Map<string, () => string>();
    for (const { path, content } of all.filter((file) => !UNUSED_FILE.test(file.path))) {
      const name = `pagefind/${path.replaceAll('\\', '/')}`;
      scripts.set(`${name}.js`, () => dataScript(name, Buffer.from(content).toString('base64')));
    }
    return scripts;
  });
  return { files: awaitedLater(files) };
}
