import { type ArrangedMember, arrangeMembers } from '../../../link/member-order.ts';
import { type ClassDoc, type MemberKind, displayName, isDocumented } from '../../../model/api.ts';
import { groupBy } from '../../../model/collections.ts';
import { type Html, NO_HTML, escapeHtml, joinHtml, markup } from '../../../model/html.ts';
import type { ClassView, Fact, Link, MemberSection, MemberView, Notice, OutlineItem } from '../../../theme/views.ts';
import { concernsTraits, formName, sectionTitle, shortName, useLabels } from '../class-words.ts';
import { type Page, type PageContent, codeHtml, factsWith, linkHtml, namesHtml, plainLinkHtml } from '../page.ts';
import { guideLink } from './documents.ts';
import { hiddenOverrides, inheritedFolds, rootQuirkLinks } from './inherited.ts';
import { memberView, sourceLink, summaryRow } from './member.ts';
import { availabilityChips, plainNotice, statusNotices } from './notices.ts';
import { quirkBox, quirkLink } from './quirk-box.ts';
import { badgeHtml, partsHtml } from './signature.ts';
import { usedBy } from './used-by.ts';

/** The official pages' ids where they have one. */
const SECTION_IDS: Record<MemberKind, string> = {
  property: 'properties',
  method: 'methods',
  signal: 'signals',
  constant: 'constants',
  enum: 'enumerations',
  constructor: 'constructors',
  operator: 'operators',
  annotation: 'annotations',
  theme_item: 'theme-properties',
};
const DIFFERS_IN_CSHARP =
  /^(@GlobalScope|String(Name)?|NodePath|Signal|Callable|RID|Basis|Transform[23]D|Rect2i?|AABB|Quaternion|Projection|Color|Array|Dictionary|Packed\w+Array|Variant)$/;
const MOST_UNFOLDED = 24;

function factsOf(page: Page, doc: ClassDoc): Fact[] {
  const { t, site } = page;
  const { reference } = site;
  const { symbols } = reference;
  const names = (docs: ClassDoc[] = []): Html => {
    if (docs.length === 0) return NO_HTML;
    const html = namesHtml(docs.map((owner) => plainLinkHtml(page.link({ owner }))));
    if (docs.length <= MOST_UNFOLDED) return html;
    return markup`<details><summary>${escapeHtml(t.classes)} <small>${docs.length}</small></summary>${html}</details>`;
  };
  const named = (name: string): Html => {
    const owner = symbols.get(name);
    return linkHtml(owner ? page.link({ owner }) : { label: name });
  };
  const ancestors = symbols.ancestors(doc);
  const beyond = (ancestors.at(-1) ?? doc).inherits;
  const [, outer] = symbols.scopes(doc);
  const source = sourceLink(page, { owner: doc });
  const xmlSource = doc.origin === 'xml' ? source : undefined;
  const script = doc.scriptPath ? { ...source, label: `res://${doc.scriptPath}` } : xmlSource;
  const guides = reference.guideSubjects().guides.get(doc) ?? [];
  const lineage = [...ancestors.map(({ name }) => name), ...(beyond ? [beyond] : [])].map(named);
  const [usesLabel, usersLabel] = useLabels(t, doc);
  return factsWith([
    [t.declaration, doc.written?.[0] && markup`<code class="declaration">${partsHtml(page, doc, doc.written)}</code>`],
    [t.namespace, doc.namespace !== undefined && codeHtml(doc.namespace)],
    [t.inherits, lineage.length > 0 && lineage.reduce((nearer, next) => markup`${nearer} &lsaquo; ${next}`)],
    [usesLabel, joinHtml((doc.uses ?? []).map(named), ', ')],
    [t.inheritedBy, names(reference.subclasses().get(doc.name))],
    [usersLabel, names(reference.traitUsers().get(doc))],
    [t.declaredIn, outer && named(outer.name)],
    [t.innerClasses, names(reference.innerClasses().get(doc.name))],
    [
      t.guides,
      joinHtml(
        guides.map((guide) => plainLinkHtml(guideLink(page, guide))),
        ' · ',
      ),
    ],
    [t.autoload, doc.autoload !== undefined && codeHtml(doc.autoload)],
    [t.className, displayName(doc) !== doc.name && !doc.name.startsWith('"') && codeHtml(doc.name)],
    [doc.scriptPath && !doc.language ? t.script : t.source, script && linkHtml(script)],
  ]);
}

function noticesOf(page: Page, doc: ClassDoc): Notice[] {
  const { t, site } = page;
  const { symbols, urls } = site.reference;
  const more = (href: string, label: string): Html => markup` ${plainLinkHtml({ label, href })}`;
  const notices = statusNotices(page, { owner: doc });
  if (doc.scope && doc.scope !== 'api') notices.push(plainNotice(t[`scope.${doc.scope}`]));
  if (concernsTraits(doc)) notices.push({ ...plainNotice(t.traitProposal), kind: 'experimental' });
  if (doc.origin === 'index')
    notices.push(plainNotice(t.signaturesOnly, more(urls.official({ owner: doc }), t.officialDocs)));
  if (DIFFERS_IN_CSHARP.test(doc.name) && symbols.isEngine(doc)) {
    notices.push(
      plainNotice(
        t.csharpDifferences,
        more(`${urls.engineDocs}/tutorials/scripting/c_sharp/c_sharp_differences.html`, t.csharpDifferencesLink),
      ),
    );
  }
  return notices;
}

/** A shader's uniforms have a section for each group. */
function partsOfPage(page: Page, doc: ClassDoc): { kind: MemberKind; group: string; arranged: ArrangedMember[] }[] {
  const groupOf = ({ member }: ArrangedMember): string =>
    (doc.language === 'gdshader' && member.group?.join(' › ')) || '';
  return arrangeMembers(page.site.reference.symbols, doc).flatMap(([kind, all]) =>
    [...groupBy(all, groupOf)].map(([group, arranged]) => ({ kind, group, arranged })),
  );
}

function sectionsOf(page: Page, doc: ClassDoc): MemberSection[] {
  return partsOfPage(page, doc).map(({ kind, group, arranged }) => {
    // A constant's entry is hardly longer than its row would be, so only those with a quirk to flag get one.
    const isShort = kind === 'constant' || kind === 'enum' || kind === 'theme_item';
    const flagged = ({ member, values }: ArrangedMember): boolean =>
      [member, ...values].some((each) => page.site.reference.quirks.on({ owner: doc, member: each }).length > 0);
    return {
      id: group ? `uniforms-${group.replaceAll(' › ', '-')}` : SECTION_IDS[kind],
      title: [sectionTitle(page.t, doc, kind), group].filter(Boolean).join(': '),
      rows: (isShort ? arranged.filter(flagged) : arranged).map(({ member, values }) =>
        summaryRow(page, doc, member, values),
      ),
      members: arranged
        .filter(({ member }) => !member.overrides || isDocumented(member))
        .map(({ member, values }) => memberView(page, doc, member, values)),
    };
  });
}

function tutorialsOf(page: Page, doc: ClassDoc): Link[] {
  return doc.tutorials.map(({ url, title }) => {
    const { value, lang } = page.site.text(title);
    const href = page.address(url, doc);
    return { label: value || (href ?? url), href, lang };
  });
}

/** Its first place on the page is where the outline leads. A script lists the others. */
function quirkOutline({ t }: Page, view: ClassView): OutlineItem[] {
  const places: (ClassView | MemberView)[] = view.quirks.length > 0 ? [view] : [];
  const visit = (member: MemberView): void => {
    if (member.quirks.length > 0) places.push(member);
    member.values.forEach(visit);
  };
  for (const { members } of view.sections) members.forEach(visit);
  const count = new Set(places.flatMap(({ quirks }) => quirks.map(({ id }) => id))).size;
  return places[0] ? [{ label: t.quirks, href: `#${places[0].anchor}`, count }] : [];
}

function outlineOf({ t }: Page, view: ClassView): OutlineItem[] {
  const items: [unknown, string, string][] = [
    [true, view.anchor, view.name],
    [view.tutorials.length, 'tutorials', t.tutorials],
    [view.sections.some(({ rows }) => rows.length), 'summary', t.summary],
    ...view.sections.map(({ members, id, title }): [unknown, string, string] => [members.length, id, title]),
    [view.inherited.length, 'inherited', t.inheritedMembers],
    [view.usedBy, 'used-by', t.usedBy],
    [view.scenes.length, 'scenes', t.scenes],
  ];
  return items.filter(([wanted]) => wanted).map(([, id, label]) => ({ label, href: `#${id}` }));
}

export function classPage(page: Page, doc: ClassDoc): PageContent {
  const { t, site } = page;
  const { reference } = site;
  const symbol = { owner: doc };
  const icon = site.iconUrl(doc);
  const badges = [
    ...(doc.qualifiers ?? []).filter((word) => word !== 'trait'),
    ...(doc.apiType === 'editor' ? [t.editorOnly] : []),
  ];
  const csharp = reference.csharpName(symbol);
  const body: ClassView = {
    kind: 'class',
    anchor: reference.urls.anchor(symbol),
    name: doc.form === 'shader' || doc.form === 'include' ? shortName(doc) : displayName(doc),
    eyebrow: formName(t, doc),
    badges: joinHtml(badges.map((word) => badgeHtml(t, word))),
    icon: icon && page.url(icon),
    csharp: csharp === doc.name ? undefined : csharp,
    brief: page.prose(doc.brief, doc),
    facts: factsOf(page, doc),
    availability: availabilityChips(page, symbol),
    notices: noticesOf(page, doc),
    description: page.prose(doc.description, doc),
    undescribed: doc.origin !== 'index' && !isDocumented(doc),
    quirks: reference.quirks.on(symbol).map((quirk) => quirkBox(page, quirk, doc.description ? 3 : 2)),
    tutorials: tutorialsOf(page, doc),
    sections: sectionsOf(page, doc),
    inheritedQuirks: reference.quirks
      .inheritedBy(doc)
      .map((quirk) => quirkLink(page, quirk, reference.symbols.lineage(doc))),
    moreQuirks: rootQuirkLinks(page, doc),
    inherited: [...hiddenOverrides(page, doc), ...inheritedFolds(page, doc)],
    usedBy: usedBy(page, doc),
    scenes: (reference.scenesByClass().get(doc) ?? []).map((scene) => ({
      label: scene.path,
      href: page.url(reference.urls.scene(scene)),
    })),
  };
  return {
    title: body.name,
    description: site.brief(symbol).value,
    outline: [...outlineOf(page, body), ...quirkOutline(page, body)],
    symbol: doc.name,
    body,
  };
}
