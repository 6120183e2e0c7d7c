import { bbcode } from '../../../markup/bbcode/index.ts';
import { type ApiSymbol, type ClassDoc, type Member, isDocumented } from '../../../model/api.ts';
import { type Html, escapeHtml, joinHtml, linesHtml, markup } from '../../../model/html.ts';
import { memberSignature, shortValue, typeText } from '../../../model/signature.ts';
import { format } from '../../../model/translation.ts';
import type { Fact, Link, MemberView, Prose, SummaryRow } from '../../../theme/views.ts';
import { DASH_TYPES } from '../dash-types.ts';
import { type Page, codeHtml, factsWith, linkHtml } from '../page.ts';
import { availabilityChips, statusNotices } from './notices.ts';
import { quirkBox, quirkLink } from './quirk-box.ts';
import { shortSignatureHtml, signatureHtml } from './signature.ts';
import { usedBy } from './used-by.ts';

const LONG_SIGNATURE = 92;

/** A string, an array or a dictionary reads better as it was written than as the editor prints it. */
const LITERAL_OPENING = /^["&^'[{]/;

export function sourceLink({ site, t }: Page, { owner, member }: ApiSymbol): Link | undefined {
  if (owner.origin === 'index') return { label: t.officialDocs, href: site.reference.urls.official({ owner, member }) };
  const url = member?.sourceUrl ?? owner.sourceUrl;
  return url ? { label: t.source, href: url.replaceAll('{line}', String((member ?? owner).line ?? 1)) } : undefined;
}

export function originalQuirksHtml(page: Page, symbol: ApiSymbol): Html[] {
  return page.site.reference.quirks
    .onOriginal(symbol)
    .map((quirk) => quirkLink(page, quirk))
    .map(({ href, title }) => markup`<a href="${escapeHtml(href)}">${title}</a>`);
}

/** An inline or private accessor has no name that a caller could use. */
function accessorHtml({ site, t }: Page, owner: ClassDoc, name: string | undefined, params: string): Html | false {
  if (!name) return false;
  if (!/^[@_]/.test(name)) return codeHtml(`${name}(${params})`);
  return !site.reference.symbols.isEngine(owner) && escapeHtml(t.custom);
}

function errorHtml(page: Page, number: number): Html {
  const scope = page.site.reference.symbols.get('@GlobalScope');
  const constant = scope?.members.find((each) => each.enum === 'Error' && each.value?.text === String(number));
  return scope && constant
    ? linkHtml(page.link({ owner: scope, member: constant }, constant.name))
    : codeHtml(String(number));
}

function foldedValueHtml({ value }: Member): Html | false {
  const isWorthShowing = value?.folded !== undefined && !value.source && !LITERAL_OPENING.test(value.text);
  return isWorthShowing && codeHtml(shortValue(value.folded ?? ''));
}

function factsOf(page: Page, owner: ClassDoc, member: Member): Fact[] {
  const { t, site } = page;
  const { setter, getter, type, group, returnsErrors } = member;
  const [original] = site.reference.symbols.overridden({ owner, member });
  return factsWith([
    [t.value, foldedValueHtml(member)],
    [t.group, group && owner.language !== 'gdshader' && escapeHtml(group.join(' › '))],
    [t.setter, accessorHtml(page, owner, setter, setter && type ? `value: ${typeText(type)}` : '')],
    [t.getter, accessorHtml(page, owner, getter, '')],
    [
      t.mayReturn,
      returnsErrors &&
        joinHtml(
          returnsErrors.map((number) => errorHtml(page, number)),
          ', ',
        ),
    ],
    [t.overrides, original && linkHtml(page.link(original))],
    [t.originalQuirks, original && linesHtml(originalQuirksHtml(page, { owner, member }))],
  ]);
}

function descriptionOf(page: Page, owner: ClassDoc, member: Member, from: ApiSymbol): Prose | undefined {
  const prose = page.prose(from.member?.description ?? '', from.owner);
  const type = member.type?.name ?? '';
  // Only the engine and extensions copy; a script's own packed array is shared.
  if (member.kind !== 'property' || !/^(Packed|Pool)\w+Array$/.test(type) || owner.origin === 'script') return prose;
  const note = page.html(bbcode(`[note]${format(page.t.packedArrayCopy, { type })}[/note]`).tree, owner);
  return { ...prose, html: markup`${prose?.html}${note}` };
}

export function memberView(page: Page, owner: ClassDoc, member: Member, values: Member[] = []): MemberView {
  const { reference, spec } = page.site;
  const symbol = { owner, member };
  const from = reference.textSource(symbol);
  const { value } = member;
  const full = value?.source ?? (value && shortValue(value.text) !== value.text ? value.text : undefined);
  const isValue = member.kind === 'enum' || member.kind === 'constant';
  return {
    anchor: reference.urls.anchor(symbol),
    name: member.name,
    dashAnchor:
      spec.mode === 'docset'
        ? `//apple_ref/cpp/${DASH_TYPES[member.kind]}/${encodeURIComponent(member.name)}`
        : undefined,
    signature: signatureHtml(page, owner, member),
    long: (member.params?.length ?? 0) > 1 && memberSignature(member).length > LONG_SIGNATURE,
    csharp: reference.csharpName(symbol),
    source: sourceLink(page, symbol),
    availability: availabilityChips(page, symbol),
    notices: statusNotices(page, symbol),
    textFrom: from.owner === owner ? undefined : page.link(from),
    description: descriptionOf(page, owner, member, from),
    undescribed: owner.origin === 'xml' && !isValue && !isDocumented(from.member ?? member),
    fullValue: full ? page.html({ type: 'code', lang: owner.language ?? 'gdscript', value: full }, owner) : undefined,
    facts: factsOf(page, owner, member),
    quirks: reference.quirks.on(symbol).map((quirk) => quirkBox(page, quirk, 4)),
    usedBy: member.kind === 'enum' ? usedBy(page, member) : undefined,
    values: values.map((each) => memberView(page, owner, each)),
  };
}

export function summaryRow(page: Page, owner: ClassDoc, member: Member, values: Member[] = []): SummaryRow {
  const { reference } = page.site;
  const [base] = member.overrides ? reference.symbols.ancestors(owner) : [];
  const original = base && reference.symbols.member(base, member.name, 'property');
  const target = member.overrides && !isDocumented(member) ? original : { owner, member };
  const declarer = original ? page.link(original, original.owner.name) : { label: member.overrides ?? '' };

  const hasQuirk = (symbol: ApiSymbol): boolean =>
    reference.quirks.on(symbol).length + reference.quirks.onOriginal(symbol).length > 0;
  return {
    signature: shortSignatureHtml(page, owner, member, target),
    csharp: reference.csharpName({ owner, member }),
    brief: page.brief({ owner, member }),
    deprecated: member.deprecated !== undefined,
    hasQuirk: (target && hasQuirk(target)) || values.some((value) => hasQuirk({ owner, member: value })),
    overrides: member.overrides ? declarer : undefined,
  };
}
