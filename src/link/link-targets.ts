import { idsIn } from '../markup/tree.ts';
import { type ApiSymbol, symbolName } from '../model/api.ts';
import { perObject } from '../model/collections.ts';
import { slugOf } from '../model/names.ts';
import type { LinkTarget } from '../model/sources.ts';
import type { Reference } from './reference.ts';
import { quirkTitle } from './search-data.ts';

/** Where a link leads on this site. */
export interface Destination {
  url: string;
  title: string;
  /** The link names a place that the page doesn't have, and so leads to its top. */
  isFragmentDead: boolean;
}

/** A long guide may be linked to hundreds of times. */
const idsOf = perObject(idsIn);

/** Generators make different ids of one heading, but keep its letters and digits. */
const lettersOf = (id: string): string => id.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function idFor(fragment: string, ids: string[]): string | undefined {
  const wanted = decoded(fragment);
  return (
    ids.find((id) => id === wanted) ??
    ids.find((id) => id.toLowerCase() === wanted.toLowerCase()) ??
    ids.find((id) => lettersOf(id) === lettersOf(wanted))
  );
}

function onPage(reference: Reference, file: string, fragment: string | undefined): Destination | undefined {
  const { sources, urls, guides } = reference;
  const isOriginal = (each: { file: string; locale?: string }): boolean => each.file === file && !each.locale;
  const guide = guides.find(isOriginal);
  const document = guide ?? sources.homes.find(isOriginal);
  if (!document) {
    const [quirk, another] = reference.siteQuirks().filter(isOriginal);
    const url = another ? 'quirks/index.html' : quirk && urls.quirk(quirk);
    return quirk && url ? { url, title: quirkTitle(quirk), isFragmentDead: false } : undefined;
  }
  const id = fragment && idFor(fragment, [document.titleSlug ?? [], idsOf(document.body)].flat());
  const meansTop = !fragment || ['top', lettersOf(document.title)].includes(lettersOf(fragment));
  return {
    url: `${guide ? urls.guide(guide) : 'index.html'}${id ? `#${id}` : ''}`,
    title: document.title,
    isFragmentDead: !id && !meansTop,
  };
}

/** A fragment is an anchor of the official scheme, or ends in a member's name. */
function inClass({ symbols, urls }: Reference, name: string, fragment: string | undefined): Destination | undefined {
  const owner = symbols.get(name);
  if (!owner) return undefined;
  const wanted = slugOf(decoded(fragment ?? ''));
  const members = wanted ? symbols.symbolsOf(owner).filter(({ member }) => member) : [];
  const slugOfMember = ({ member }: ApiSymbol): string => slugOf(member?.name ?? '');
  const found =
    members.find((symbol) => urls.anchor(symbol) === wanted) ??
    members.find((symbol) => slugOfMember(symbol) === wanted) ??
    members.find((symbol) => urls.anchor(symbol).endsWith(`-${wanted}`));
  const url = urls.symbol(found ?? { owner });
  return url ? { url, title: symbolName(found ?? { owner }), isFragmentDead: false } : undefined;
}

export function destinationOf(reference: Reference, { page, api, fragment }: LinkTarget): Destination | undefined {
  if (page !== undefined) return onPage(reference, page, fragment);
  return api === undefined ? undefined : inClass(reference, api, fragment);
}
