import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../src/files/package.ts';
import { isFile, namesIn } from '../../src/files/paths.ts';
import { folder, read } from '../support/files.ts';

function lint(path, source) {
  const root = folder({
    '.oxlintrc.json': read(packageFile('.oxlintrc.json')),
    [path]: `export * from '${source}';\n`,
  });
  return spawnSync(process.execPath, [packageFile('node_modules/oxlint/bin/oxlint'), path], { cwd: root }).status;
}

test.each([
  ['src/writers/a/b.ts', '../../pipeline/load.ts', 1],
  ['src/writers/a/b.ts', '../../readers/index.ts', 1],
  ['src/theme/a.ts', '../writers/a.ts', 1],
  ['src/markup/a.ts', '../files/text.ts', 1],
  ['src/link/a.ts', '../files/text.ts', 1],
  ['src/readers/a.ts', 'node:fs', 1],
  ['src/writers/a/b.ts', '../../link/urls.ts', 0],
])('the linter, given %s importing %s, exits with %i', (path, source, status) =>
  expect(lint(path, source)).toBe(status),
);

test('src has no loose file but index.ts', () =>
  expect(namesIn(packageFile('src')).filter((name) => isFile(packageFile('src', name)))).toEqual(['index.ts']));

test('the notices have a licence for all that is bundled', () => {
  const notices = read(packageFile('dist/THIRD-PARTY-NOTICES.txt'));
  for (const name of ['pagefind', 'astro', 'clsx', 'cookie', 'devalue', 'parse5', 'minisearch'])
    expect(notices).toMatch(new RegExp(`^${name} [\\d.]+ \\(.*\\)\\n\\n[^-]`, 'm'));
});

test('a look-up loads few files, and no parser of Markdown', () => {
  const files = new Set([packageFile('dist/cli.js')]);
  const chunks = packageFile('dist/chunks');
  for (const name of namesIn(chunks)) if (name.startsWith('lookups-')) files.add(join(chunks, name));
  for (const file of files)
    for (const [, path] of read(file).matchAll(/(?:from|import)"(\.[^"]+\.js)"/g)) files.add(join(file, '..', path));
  expect(files.size).toBeGreaterThan(3);
  expect(files.size).toBeLessThan(20);
  expect([...files].filter((file) => read(file).includes('fromMarkdown'))).toEqual([]);
});
