import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseGuideMarkdown } from '../../src/markup/dialects/index.ts';
import { leadingOptions, namedValues, numberedLines } from '../../src/markup/dialects/syntax.ts';
import { plainText } from '../../src/markup/text.ts';

const parse = (text, dialect = {}) => parseGuideMarkdown(numberedLines(text), dialect);

test.each(['::: tip\n', '```{note}\n'])('blocks of %j that nest without end are reported, and kept', (opening) => {
  const text = `a\n\n${opening.repeat(300)}b`;
  expect(parse(text)).toMatchObject({
    tree: { children: [{ type: 'code', value: text }] },
    problems: [
      {
        line: expect.toSatisfy((line) => line === 103 || line === 104),
        fatal: true,
        message: expect.stringContaining('limit of 100 levels'),
      },
    ],
  });
});

test.each([
  ['{{site.title}}', 'Kite'],
  ['{{- site.title -}}', 'Kite'],
  ['{{ {{ site.title }}', '{{ Kite'],
  ['{{ "/a.png" | relative_url }}', '/a.png'],
  ['{%- link guide/a.md -%}', '/guide/a.md'],
])('Liquid reads %s', (written, shown) => {
  const { tree } = parse(`See ${written}.`, { generator: 'jekyll', variables: { 'site.title': 'Kite' } });
  expect(plainText(tree).trim()).toBe(`See ${shown}.`);
});

test('a named value keeps the whole of its key', () =>
  expect([...namedValues(`:to="a" @click='b' data-x.y=c`).keys()]).toEqual([':to', '@click', 'data-x.y']));

test('no mixture of foreign blocks loses the words of a paragraph before them', () => {
  const pieces = [
    '::: tip',
    ':::',
    '!!! note',
    '    a',
    '=== "b"',
    '```{note}',
    '```',
    '{% tabs a %}',
    ': c',
    '',
    '</Tabs>',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 20 }), (lines) => {
      const { tree, problems } = parse(`First words.\n\n${lines.join('\n')}`, { generator: 'mkdocs' });
      expect(plainText(tree)).toContain('First words.');
      expect(problems.filter(({ fatal }) => fatal)).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a directive's options end at the first line that is none, such as a role", () => {
  const lines = [':width: 20  ', ':hidden:', ':ref:`Boat`', ':alt: late'].map((text, number) => ({ text, number }));
  const { options, body } = leadingOptions(lines);
  expect(Object.fromEntries(options)).toEqual({ width: '20', hidden: '' });
  expect(body).toEqual(lines.slice(2));
});

test('components that nothing closes are text, and one after them still closes', () => {
  const unclosed = '<TabItem label="a">\n\n'.repeat(300);
  const { tree, problems } = parse(`${unclosed}<TabItem label="b">\n\nInside.\n\n</TabItem>\n\nAfter.`, {
    isMdx: true,
  });
  expect(problems.filter(({ fatal }) => fatal)).toEqual([]);
  expect(
    tree.children.find(({ type }) => type === 'tabs').children.map((each) => [each.label, plainText(each)]),
  ).toEqual([['b', 'Inside.']]);
  expect(plainText(tree.children.at(-1))).toBe('After.');
});

test('each imported image stands where its name is used', () => {
  const imports = "import a from './a.png';\nimport ab from './ab.png';";
  const { tree } = parse(`${imports}\n\n<Image src={ab} />\n\n<Image src={a.src} />`, { isMdx: true });
  expect(tree.children.map(({ children }) => children[0].url)).toEqual(['./ab.png', './a.png']);
});
