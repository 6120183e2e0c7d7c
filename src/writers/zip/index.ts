import { type Zippable, zipSync } from 'fflate';
import type { WriteFile } from '../../files/output/staging.ts';
import { compareText } from '../../model/api.ts';

/** Collects files and zips them in a fixed order with a fixed date, so that the same input gives the same bytes. */
export async function zipOf(produce: (write: WriteFile) => Promise<void>): Promise<Uint8Array> {
  const files: [string, Uint8Array][] = [];
  await produce(
    (path, content) => void files.push([path, typeof content === 'string' ? Buffer.from(content) : content]),
  );
  const entries: Zippable = Object.fromEntries(files.toSorted(([a], [b]) => compareText(a, b)));
  // A zip holds local time, so the date is given in local time too.
  return zipSync(entries, { mtime: new Date(2000, 0, 1, 12) });
}
