import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, NODE, gdref, start } from '../support/cli.ts';
import { folder, read, snapshot, write } from '../support/files.ts';

const THEIRS = { 'site/CNAME': 'a.example', 'site/.git/HEAD': 'ref', 'site/classes/notes.txt': 'mine' };
const BUILD = 'build src --no-bundled-quirks';

/** A built site with someone's own files in it, whose input has changed since. */
function changedProject() {
  const root = folder({ 'src/old.gd': 'class_name Old', ...THEIRS });
  gdref(root, BUILD);
  rmSync(join(root, 'src/old.gd'));
  return write(root, { 'src/new.gd': 'class_name New' });
}

/** Kills the build from inside, at a given call of one of the file system's functions. */
const SABOTEUR = `const fs = require('node:fs');
const [name, nth, code] = process.env.SABOTAGE.split(' ');
const original = fs[name];
let calls = 0;
fs[name] = (...args) => {
  if (++calls === Number(nth) && code) throw Object.assign(new Error(code), { code });
  if (calls === Number(nth)) process.kill(process.pid, 'SIGKILL');
  return original(...args);
};
require('node:module').syncBuiltinESMExports();`;
const saboteur = join(folder({ 'saboteur.cjs': SABOTEUR }), 'saboteur.cjs');
const sabotaged = (root, how) => start(root, BUILD, ['--require', saboteur], { SABOTAGE: how });

const clean = (() => {
  const root = folder({ 'src/new.gd': 'class_name New', ...THEIRS });
  gdref(root, BUILD);
  return snapshot(root);
})();

describe('the output folder', () => {
  test("loses gdref's stale pages and keeps everything else", () => {
    const root = changedProject();
    expect(gdref(root, BUILD).status).toBe(0);
    expect(snapshot(root)).toEqual(clean);
    expect(clean).toMatchObject(THEIRS);
  });

  test.each([
    ['reading', 'readdirSync 1'],
    ['taking the lock', 'mkdtempSync 1'],
    ['rendering', 'writeFileSync 4'],
    ['indexing', 'writeFileSync 23'],
    ["carrying someone's files over", 'linkSync 1'],
    ['writing the journal', 'renameSync 1'],
  ])('stays whole when a build is killed while %s, and the next one cleans up', async (_, how) => {
    const root = changedProject();
    const before = snapshot(join(root, 'site'));
    expect(await sabotaged(root, how).exited).not.toBe(0);
    expect(snapshot(join(root, 'site'))).toEqual(before);
    expect(gdref(root, BUILD).status).toBe(0);
    expect(snapshot(root)).toEqual(clean);
  });

  test.each([3, 6, 7, 12])('loses nothing when a build is killed at its rename number %i', async (nth) => {
    const root = changedProject();
    expect(await sabotaged(root, `renameSync ${nth}`).exited).not.toBe(0);
    expect(gdref(root, BUILD).status).toBe(0);
    expect(snapshot(root)).toEqual(clean);
  });

  test('stays whole when the disk fills', async () => {
    const root = changedProject();
    const before = snapshot(root);
    const run = sabotaged(root, 'writeFileSync 8 ENOSPC');
    expect([await run.exited, run.output]).toEqual([1, 'gdref: site could not be written: the disk is full.\n']);
    expect(snapshot(root)).toEqual(before);
  });

  test.skipIf(process.platform === 'win32').for([1, 2])(
    'stays whole when a write is refused to %i threads',
    (threads) => {
      const root = changedProject();
      // Enough classes for a second thread, and only one whose files are over the limit.
      for (let index = 0; index < 120; index++)
        writeFileSync(
          join(root, `src/c${index}.gd`),
          `class_name C${index}\n## Brief.\n##\n## ${'word '.repeat(index ? 1 : 200_000)}`,
        );
      const before = snapshot(root);
      // The limit would cut the file of coverage short too.
      const env = { ...process.env, GDREF_THREADS: String(threads), NODE_V8_COVERAGE: '' };
      const { status, stderr } = spawnSync(
        'sh',
        ['-c', `trap '' XFSZ; ulimit -f 900; exec "$0" "$1" ${BUILD}`, NODE, CLI],
        { cwd: root, encoding: 'utf8', env },
      );
      expect([status, stderr]).toEqual([1, expect.stringContaining('could not be written')]);
      expect(snapshot(root)).toEqual(before);
    },
  );

  test('holds one build or the other when two run at once', async () => {
    const root = folder({ 'a/a.gd': 'class_name A', 'b/b.gd': 'class_name B' });
    expect(await Promise.all(['a', 'b', 'a'].map((name) => start(root, `build ${name}`).exited))).toEqual([0, 0, 0]);
    gdref(root, `build ${existsSync(join(root, 'site/classes/class_a.html')) ? 'a' : 'b'} --out alone`);
    expect(snapshot(join(root, 'site'))).toEqual(snapshot(join(root, 'alone')));
  });

  test.each(['.', 'src', 'src/docs', 'link'])('may not be %s, where the inputs are', (out) => {
    const root = folder({ 'src/a.gd': '', 'src/docs/guide.md': '# G' });
    symlinkSync(join(root, 'src'), join(root, 'link'), 'junction');
    expect(gdref(root, `build src --out ${out}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('over the input'),
    });
  });

  test("doesn't replace someone's file unless forced", () => {
    const root = folder({ 'src/a.gd': '', 'site/index.html': 'mine' });
    expect(gdref(root, BUILD)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('site/index.html is in the way'),
    });
    expect(readdirSync(join(root, 'site'))).toEqual(['index.html']);
    expect(gdref(root, `${BUILD} --force`).status).toBe(0);
  });

  test('is not led outside by a manifest or a link', () => {
    const root = folder({
      'src/a.gd': '',
      'precious/a.txt': 'kept',
      'site/.git/HEAD': 'ref',
      'site/.gdref-manifest.json': '{"files":{"site":["../precious/a.txt","out/a.txt",".git/HEAD"]}}',
    });
    symlinkSync(join(root, 'precious'), join(root, 'site/out'), 'junction');
    expect(gdref(root, BUILD).status).toBe(0);
    expect([read(root, 'precious/a.txt'), read(root, 'site/out/a.txt'), read(root, 'site/.git/HEAD')]).toEqual([
      'kept',
      'kept',
      'ref',
    ]);
  });
});
