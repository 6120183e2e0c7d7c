import { relative, resolve, sep } from 'node:path';
import { expect, test } from 'vitest';
import { stepsTo } from '../../src/files/paths.ts';

test.each([
  ['/a/b', '/a/b/c/d.gd'],
  ['/a/b', '/a/b'],
  ['/a/b', '/a/bc/d.gd'],
  ['/a/b/', '/a/b/c/../d.gd'],
  ['/', '/a/b.gd'],
  ['a', resolve('a/b/c.gd')],
])('the steps from %s to %s are those of the relative path', (folder, path) => {
  expect(stepsTo(folder, path)).toEqual(relative(folder, path).split(sep));
});
