import { readPackageText } from '../files/package.ts';
import { popularityOf } from '../link/popularity.ts';
import type { PlacedQuirk } from '../link/quirks.ts';
import type { Reference } from '../link/reference.ts';
import { distinctWords, guideTopics, packSymbols, quirkTopic } from '../link/search-data.ts';
import { bbcode } from '../markup/bbcode/index.ts';
import { firstSentence } from '../markup/text.ts';
import { type ApiSymbol, isApi } from '../model/api.ts';
import { lazy, memoize } from '../model/collections.ts';
import { isGodot3 } from '../model/engine.ts';
import type { Quirk } from '../model/quirk.ts';
import { type PackedClass, type SymbolEntry, godot3NameIn } from '../search/entries.ts';
import { squash } from '../search/match.ts';
import { mergeHits } from '../search/results.ts';
import { SymbolSearch } from '../search/symbols.ts';
import { type Topic, TopicSearch } from '../search/topics.ts';

/** `godot3Name` is the name that a symbol was asked for by, if that is the one that it had in Godot 3. */
export type Subject = { symbol: ApiSymbol; godot3Name?: string } | { quirk: PlacedQuirk };

/** A guide, or a section of one. */
export interface Passage {
  passage: Topic;
}

/** Members are many, and would crowd the quirks and guides out if they were ranked together. */
const MOST_DESCRIBED_MEMBERS = 3;

/** Every symbol that can be found. Engine XML takes the place of the index. */
export function packAllSymbols(reference: Reference): PackedClass[] {
  const { symbols, sources, classes } = reference;
  const all = sources.hasEngine ? classes : symbols.all().filter((doc) => symbols.isShownClass(doc));
  return packSymbols(reference, all, reference.popularityOfAll());
}

/** The package build has packed the index of Godot 4, which takes ten times as long as reading it. */
function symbolsToSearch(reference: Reference): PackedClass[] {
  const { symbols, sources } = reference;
  const own = [...sources.classes, ...sources.linkedSites.flatMap(({ classes }) => classes)];
  if (isGodot3(symbols.index.version) || own.some(({ name }) => symbols.index.has(name)))
    return packAllSymbols(reference);
  const engine = JSON.parse(readPackageText('dist/content/symbols.json')) as PackedClass[];
  const shown = own.filter((doc) => symbols.get(doc.name) === doc && symbols.isShownClass(doc));
  return [...engine, ...packSymbols(reference, shown, popularityOf(symbols, shown), engine)];
}

/** The package build has made the topics of the bundled quirks too. */
const bundledTopics = lazy(
  () => new Map(JSON.parse(readPackageText('dist/content/quirk-topics.json')) as [id: string, topic: Topic][]),
);

/** What a topic is about. A quirk is placed only once it is found, since that decodes the classes that it names. */
type About = () => Subject | Passage | undefined;

/** The site's search, over the project and the engine together. */
export class Finder {
  readonly #reference: Reference;
  readonly #symbols: SymbolSearch;
  readonly #subjects = new Map<Topic, About>();

  #hasSearched = false;

  constructor(reference: Reference) {
    this.#reference = reference;
    this.#symbols = new SymbolSearch(symbolsToSearch(reference));
  }

  #quirkTopic(original: Quirk): [Topic, About] {
    const { quirks, urls } = this.#reference;
    const url = urls.quirk(original);
    const known = original.bundled && bundledTopics().get(original.id);
    const about: About = () => {
      const quirk = quirks.placed(original);
      return quirk && { quirk };
    };
    return [known ? { ...known, url } : quirkTopic(quirks.placed(original) ?? original, url), about];
  }

  #symbolTopic(symbol: ApiSymbol): [Topic, About][] {
    const { owner, member } = symbol;
    const { description } = member ?? owner;
    const summary = firstSentence(bbcode(member ? description : owner.brief).tree);
    const url = this.#reference.urls.symbol(symbol) ?? '';
    const text = distinctWords(bbcode(description).tree);
    return summary ? [[{ kind: 'class', url, title: (member ?? owner).name, summary, text }, () => ({ symbol })]] : [];
  }

  #registered(entries: [Topic, About][]): Topic[] {
    for (const [topic, subject] of entries) this.#subjects.set(topic, subject);
    return entries.map(([topic]) => topic);
  }

  readonly #indexOf: (topics: Topic[]) => TopicSearch = memoize((topics) => new TopicSearch(topics));

  readonly #topics: () => Topic[] = lazy(() => {
    const { quirks, classes, guides, urls } = this.#reference;
    const passages = guides.flatMap((guide) => guideTopics(guide, urls.guide(guide), true));
    return this.#registered([
      ...quirks.applicable.map((quirk) => this.#quirkTopic(quirk)),
      ...classes.filter(isApi).flatMap((owner) => this.#symbolTopic({ owner })),
      ...passages.map((passage): [Topic, About] => [passage, () => ({ passage })]),
    ]);
  });

  readonly #memberTopics: () => Topic[] = lazy(() => {
    const members = this.#reference.shownSymbols().filter(({ owner, member }) => member?.description && isApi(owner));
    return this.#registered(members.flatMap((symbol) => this.#symbolTopic(symbol)));
  });

  #subjectOf(entry: SymbolEntry, query: string): Subject | undefined {
    const symbol = this.#symbolOf(entry);
    return symbol && { symbol, godot3Name: godot3NameIn(query, entry) };
  }

  #symbolOf({ owner: { name: className }, kind, name, anchor }: SymbolEntry): ApiSymbol | undefined {
    const { symbols, urls } = this.#reference;
    const owner = symbols.get(className);
    const member =
      owner && kind !== 'class'
        ? symbols.declared(owner, name).find((each) => urls.anchor({ owner, member: each }) === anchor)
        : undefined;
    return owner && { owner, member };
  }

  /** As `go.html` does; and a bare member's name, if only one class has it. */
  locate(name: string): Extract<Subject, { symbol: ApiSymbol }> | undefined {
    const key = squash(name.replace(/\(\)$/, ''));
    const exact = (): SymbolEntry[] => {
      const entries = this.#symbols.search(name, 5).map(({ entry }) => entry);
      const named = entries.filter((entry) => squash(entry.name) === key);
      return named.length > 0 ? named : entries.filter(({ godot3Names }) => godot3Names.map(squash).includes(key));
    };
    const located = this.#symbols.locate(name);
    const [entry, rival] = located ? [located] : exact();
    const symbol = entry && !rival ? this.#symbolOf(entry) : undefined;
    return entry && symbol && { symbol, godot3Name: godot3NameIn(name, entry) };
  }

  /** The names that someone may have meant. */
  suggestions(name: string): string[] {
    const hits = [name, name.slice(name.lastIndexOf('.') + 1)]
      .map((text) => this.#symbols.search(text, 5))
      .find((each) => each.length > 0);
    return (hits ?? []).map(({ entry }) => entry.fullName);
  }

  search(query: string, limit: number): (Subject | Passage)[] {
    // A command searches once, so the whole index is made only for a second search.
    const index = (all: Topic[]): TopicSearch => (this.#hasSearched ? this.#indexOf(all) : new TopicSearch(all, query));
    const topics = index(this.#topics()).search(query, limit);
    const members = index(this.#memberTopics()).search(query, MOST_DESCRIBED_MEMBERS);
    this.#hasSearched = true;
    const best = topics.slice(0, Math.max(limit - MOST_DESCRIBED_MEMBERS, MOST_DESCRIBED_MEMBERS));
    const hits = mergeHits(query, this.#symbols.search(query, limit), [...best, ...members, ...topics]);
    return hits
      .slice(0, limit)
      .flatMap((hit) => ('entry' in hit ? this.#subjectOf(hit.entry, query) : this.#subjects.get(hit.topic)?.()) ?? []);
  }
}
