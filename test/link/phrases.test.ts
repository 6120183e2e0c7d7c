import { describe, expect, test } from 'vitest';
import { subjectAnswer } from '../../src/lookup/answers.ts';
import { Lookup } from '../../src/lookup/lookup.ts';
import { messageScorer } from '../../src/search/messages.ts';
import { gdref } from '../support/cli.ts';
import { copyOfCase, folder, quirk } from '../support/files.ts';
import { load } from '../support/load.ts';
import { siteOf } from '../support/site.ts';

const lookupOf = async (files, settings) => new Lookup((await load(files, settings)).reference);
const engine = await lookupOf({}, { bundledQuirks: true });
async function found(lookup, query) {
  const answers = (await lookup.finder()).search(query, 5).map((each) => subjectAnswer(lookup, each));
  return answers.map((answer) => answer.id ?? answer.name);
}

describe('search', () => {
  test.each([
    ['func: lerp', '@GlobalScope.lerp'],
    ['lerp function', '@GlobalScope.lerp'],
    ['get_tree().paused', 'SceneTree.paused'],
    ['get_viewport().get_mouse_position()', 'Viewport.get_mouse_position'],
    ['KinematicBody2D', 'CharacterBody2D'],
    ['rect_size', 'Control.size'],
    ['E 0:01 a.gd:12 @ _ready(): Node not found: "UI/Bar" (relative to "/root/Main").', 'node-not-found'],
  ])('%s finds %s first', async (query, name) => expect((await found(engine, query))[0]).toBe(name));

  test('a sentence keeps the symbol in it', async () =>
    expect(await found(engine, 'set_custom_data on one tile changes every tile')).toContain(
      'TileData.set_custom_data',
    ));

  test('common words alone find nothing', async () =>
    expect(await found(engine, 'how do I not bake sourdough bread at home')).toEqual([]));

  test("a guide's title goes before names that only start alike, and descriptions are searched", async () => {
    const kite = await lookupOf(
      copyOfCase('quirks/guide-title-search-rank', { 'a.gd': 'class_name A\n\n## Unties the knot.\nfunc f(): pass' }),
    );
    expect((await found(kite, 'wind'))[0]).toBe('Wind');
    expect(await found(kite, 'untie knot')).toEqual(['A.f']);
  });

  test('a Godot 3 name leads on and says so, but not in Godot 3', () => {
    expect(gdref(folder(), 'show deg2rad').stdout).toMatch(/^func deg_to_rad[^]*Godot 3 had deg2rad/);
    expect(gdref(folder(), 'show deg2rad --godot-version 3.5').stdout).toMatch(/^func deg2rad/);
  });

  test('a message is known whatever its names, and its own quoted parts count', () => {
    const form = "Invalid call. Nonexistent function '...' in base 'Nil'.";
    const score = (base) =>
      messageScorer(`res://a.gd:3 - Invalid call. Nonexistent function 'hit' in base '${base}'.`)(form);
    expect(score('Nil')).toBeGreaterThan(score('Node2D'));
    expect(score('Node2D')).toBeGreaterThan(0);
    expect(messageScorer('my function is in a base class')(form)).toBe(0);
  });
});

describe('pages', () => {
  test('a quirk says for each version what is known', async () => {
    const site = await siteOf({}, { engineClasses: true, bundledQuirks: true });
    const html = await site.main('quirks/whole-floats-print-with-decimal.html');
    const cells = Object.fromEntries(
      [...html.matchAll(/<dt>([\d.x]+)<\/dt>\s*<dd>([^<]+)/g)].map((match) => match.slice(1)),
    );
    expect(cells).toMatchObject({ '3.x': 'not claimed', 4.2: 'does not occur', 4.4: 'reproduced', 4.5: 'not run' });
    expect(await site.main('messages.html')).toMatch(/Node not found.*quirks\/node-not-found.html/);
  });

  test('the index goes by area, and then by harm', async () => {
    const site = await siteOf({
      'quirks/sea/a.md': quirk('Mild', 'Node', 'kind: surprise'),
      'quirks/sea/b.md': quirk('Grave', 'Node', 'kind: silent-failure'),
      'quirks/air/c.md': quirk('Other', 'Node'),
    });
    expect(await site.main('quirks/index.html')).toMatch(/<h2>Air[^]*Other[^]*<h2>Sea[^]*Grave[^]*Mild/);
  });
});

describe('a free-form entry', () => {
  const placed = async (name) => (await load(copyOfCase(`quirks/${name}`))).reference.quirks.all;

  test('is placed on what misbehaves, and takes a version from its heading', async () => {
    const byId = Object.fromEntries((await placed('freeform-placement')).map((each) => [each.id.split('-')[0], each]));
    expect(byId.collision.targets).toEqual(expect.arrayContaining(['Area2D.body_entered', 'Area3D.body_entered']));
    expect([byId.panel.targets, byId.theme.targets]).toEqual([['Panel'], ['Control.add_theme_constant_override']]);
    expect(byId.glow.versions).toBe('>=4.6');
  });

  test('is placed on a one-word class in its title', async () => {
    const quirks = await placed('one-word-classes');
    expect(quirks.filter(({ id, targets }) => id.startsWith(targets[0]?.toLowerCase()))).toHaveLength(15);
  });
});

test('a search offers no bundled quirk of another Godot version', async () => {
  const query = 'tween does not run a second time';
  const older = await lookupOf({}, { bundledQuirks: true, godotVersion: '3.5' });
  expect(await found(engine, query)).toContain('stored-tween-is-invalid');
  expect(await found(older, query)).not.toContain('stored-tween-is-invalid');
});
