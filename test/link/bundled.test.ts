import { expect, test } from 'vitest';
import { readPackageText } from '../../src/files/package.ts';
import { FileStore } from '../../src/files/store.ts';
import { plainText } from '../../src/markup/text.ts';
import { bundledQuirks } from '../../src/readers/bundled.ts';
import { readQuirks } from '../../src/readers/quirks/files.ts';
import { TopicSearch } from '../../src/search/topics.ts';
import { quirkTopic } from '../../src/link/search-data.ts';
import { load } from '../support/load.ts';

const { quirks } = (await load({}, { bundledQuirks: true })).reference;

test('a bundled quirk names the class that declares each of its targets, and so is found from that class', () => {
  const missed = quirks.all.filter((quirk) =>
    quirk.symbols.some((symbol) => !quirks.inClass(symbol.owner).includes(quirk)),
  );
  expect(missed.map(({ id }) => id)).toEqual([]);
});

test.each(['node missing after saving scene', "tween doesn't run twice", 'set_process ignor', 'collision'])(
  'an index for the one query "%s" ranks as the whole one does',
  (query) => {
    const topics = quirks.all.map((quirk) => quirkTopic(quirk, quirk.id));
    const whole = new TopicSearch(topics).search(query, 20);
    expect(whole.length).toBeGreaterThan(0);
    expect(new TopicSearch(topics, query).search(query, 20)).toEqual(whole);
  },
);

test('the topics that the package build made are those of the placed quirks', () => {
  const made = new Map(JSON.parse(readPackageText('dist/content/quirk-topics.json')));
  expect(quirks.all.length).toBeGreaterThan(300);
  for (const quirk of quirks.all) expect(made.get(quirk.id)).toEqual(quirkTopic(quirk, ''));
});

test('each bundled quirk has the text and the reproduction of its own file', () => {
  const files = bundledQuirks().map(({ file }) => file);
  const partsOf = ({ id, body, repro }) => [id, [plainText(body, true), repro?.hash]];
  const written = readQuirks([...new Set(files)], new FileStore(), () => false).value;
  expect(new Map(bundledQuirks().map(partsOf))).toEqual(new Map(written.map(partsOf)));
});
