import { allowedSlips } from '../model/spelling.ts';
import { type PackedClass, type SymbolEntry, type SymbolKind, unpack } from './entries.ts';
import { LetterFilter } from './letter-filter.ts';
import { type Query, queryOf, scoreName, scoreTypo, squash, wordsOf } from './match.ts';
import { type NamedInPhrase, namesIn, withoutKindWords } from './phrases.ts';
import { ADJUSTMENTS, SCORES } from './weights.ts';

export interface SymbolHit {
  entry: SymbolEntry;
  score: number;
  /** It is named in a sentence that is about something more. */
  isMentioned?: boolean;
}

const keysOf = (names: string[]): string[] => (names.length > 0 ? names.map(squash) : names);

/** An entry with its names squashed. Most are ruled out by their letters, so that waits until it is needed. */
class Keyed {
  readonly entry: SymbolEntry;
  #key: string | undefined;
  #aliasKeys: string[] | undefined;

  constructor(entry: SymbolEntry) {
    this.entry = entry;
  }

  get key(): string {
    return (this.#key ??= squash(this.entry.name));
  }

  get aliasKeys(): string[] {
    return (this.#aliasKeys ??= keysOf(this.entry.aliases));
  }

  get keywordKeys(): string[] {
    return keysOf(this.entry.keywords);
  }
}

/** The editor's help ids, such as `class_method:Node:add_child`. */
const HELP_KINDS = new Map<string, SymbolKind>(
  Object.entries({
    method: 'method',
    method_desc: 'method',
    property: 'property',
    signal: 'signal',
    constant: 'constant',
    global: 'constant',
    enum: 'enum',
    annotation: 'annotation',
    theme_item: 'theme_item',
  } as const),
);
const OPERATOR = /^(?:([\w@]+)(?:\s*\.\s*|\s*))?(?:operator\s*)?(\[\s*\]|unary[+-]|[-+*/%&|^~<>=!]{1,2})\s*(\w*)$/;

const DECLARING_KEYWORD = /^(func|var|signal|const|enum|class)\s+(?=\w+[_(.A-Z])/;
const SEPARATOR = /\s*(?:\.|::|#)\s*|\s+/g;
const HELP_ID = /^class_(\w+):([^:]+)(?::(.+))?$/;
const CSHARP_NAMESPACE_OR_CALL = /^Godot\.(Collections\.)?|\(\)$/g;
/** C# names a member as `Node.SignalName.Ready`. */
const CSHARP_NAME_CLASS = /(?:^|\.)(Property|Method|Signal)Name\./;
const MOST_GUESSED_CLASSES = 4;

type AddHit = (entry: SymbolEntry, score: number) => void;

const isCalled = ({ name, aliases, godot3Names }: SymbolEntry, written: string): boolean =>
  [name, ...aliases, ...godot3Names].some((each) => each.toLowerCase() === written.toLowerCase());

function classAdjustment(score: number, isAsTyped: boolean): number {
  if (score >= SCORES.sameKey) return isAsTyped ? ADJUSTMENTS.classAsTyped : ADJUSTMENTS.classByKey;
  return score >= SCORES.alias ? ADJUSTMENTS.classByAlias : ADJUSTMENTS.classLoosely;
}

/** Ranks a reference's classes and members against what was typed. The browser, the terminal and `go.html` share it. */
export class SymbolSearch {
  readonly #classes: PackedClass[];
  /** For each class: the class itself, then its members. */
  readonly #entries = new Map<PackedClass, Keyed[]>();
  readonly #all: LetterFilter<Keyed>;
  readonly #classesByKey = new Map<string, PackedClass[]>();

  constructor(classes: PackedClass[]) {
    this.#classes = classes;
    for (const owner of classes) {
      const keyed = unpack(owner).map((entry) => new Keyed(entry));
      this.#entries.set(owner, keyed);
      for (const key of new Set([
        keyed[0]?.key ?? '',
        ...(keyed[0]?.aliasKeys ?? []),
        ...(keyed[0]?.entry.godot3Names.map(squash) ?? []),
      ]))
        this.#classesByKey.set(key, [...(this.#classesByKey.get(key) ?? []), owner]);
    }
    const all: Keyed[] = [];
    for (const entries of this.#entries.values()) for (const keyed of entries) all.push(keyed);
    this.#all = new LetterFilter(all, ({ entry: { name, aliases, keywords, godot3Names } }) =>
      `${name}${aliases}${keywords}${godot3Names}`.toLowerCase(),
    );
  }

  #score(query: Query, { entry, key, aliasKeys, keywordKeys }: Keyed): number {
    let score = scoreName(query, entry.name, key);

    if (score && entry.kind === 'class' && (key === `${query.key}2d` || key === `${query.key}3d`))
      score = SCORES.withoutDimension;
    if (score < SCORES.alias && aliasKeys.length > 0) {
      if (aliasKeys.includes(query.key)) score = entry.aliases.includes(query.text) ? SCORES.exactAlias : SCORES.alias;
      else if (query.key.length > 4 && aliasKeys.some((alias) => alias.startsWith(query.key)))
        score = Math.max(score, SCORES.inside);
    }
    if (score < SCORES.godot3Name && entry.godot3Names.some((name) => squash(name) === query.key))
      return SCORES.godot3Name;
    return score < SCORES.keyword && keywordKeys.includes(query.key) ? SCORES.keyword : score;
  }

  #classesNamed(name: string): PackedClass[] {
    const named = this.#classesByKey.get(squash(name)) ?? [];
    const exact = named.filter((owner) => owner.name === name);
    return exact.length > 0 ? exact : named;
  }

  /** A class's own members, then those that it inherits, each with how far away it is declared. */
  #membersOf(owner: PackedClass): [Keyed, number][] {
    const lineage = [owner, ...owner.bases.flatMap((index) => this.#classes[index] ?? [])];
    return lineage.flatMap((each, depth) =>
      (this.#entries.get(each) ?? []).slice(1).map((keyed): [Keyed, number] => [keyed, depth]),
    );
  }

  /** Each way of reading the text as a class and a member: `Node.owner`, `timer timeout`, `character body 2d velocity`. */
  *#splits(text: string): Generator<[className: string, member: string, dotted: boolean]> {
    for (const { 0: separator, index } of [...text.matchAll(SEPARATOR)].slice(0, 12)) {
      if (index > 0) yield [text.slice(0, index), text.slice(index + separator.length), separator.trim() !== ''];
    }
  }

  #addMembers(owner: PackedClass, text: string, adjustment: number, add: AddHit): void {
    const query = queryOf(text);
    for (const [keyed, depth] of this.#membersOf(owner)) {
      const { entry } = keyed;
      const score = query.key ? this.#score(query, keyed) || scoreTypo(query, keyed.key) : SCORES.prefix;
      const forPlace = depth * ADJUSTMENTS.perAncestor + entry.weight * ADJUSTMENTS.popularityInClass;
      const forKind = entry.kind === 'theme_item' ? ADJUSTMENTS.themeItemInClass : 0;
      if (score) add(entry, score + adjustment + forPlace + forKind);
    }
  }

  /** The best known classes that a name may be the start or a misspelling of. */
  #classesNear(name: string): PackedClass[] {
    const query = queryOf(name);
    const near = this.#classes.filter((owner) => {
      const key = this.#entries.get(owner)?.[0]?.key ?? '';
      return key.startsWith(query.key) || scoreTypo(query, key) > SCORES.nearClass;
    });
    return near.toSorted((a, b) => b.weight - a.weight).slice(0, MOST_GUESSED_CLASSES);
  }

  /** Reads the text as a class and its member. */
  #addScoped(text: string, add: AddHit): void {
    const splits = [...this.#splits(text)];
    for (const [className, rest, dotted] of splits) {
      const adjustment = dotted ? ADJUSTMENTS.afterDot : ADJUSTMENTS.afterSpace;
      for (const owner of this.#classesNamed(className)) this.#addMembers(owner, rest, adjustment, add);
      // `velocity CharacterBody2D` puts the class last.
      for (const owner of dotted ? [] : this.#classesNamed(rest))
        this.#addMembers(owner, className, ADJUSTMENTS.classLast, add);
    }
    const [className, rest] = splits[0] ?? [];
    if (!className || !rest || splits.some(([name]) => this.#classesNamed(name).length > 0)) return;
    for (const owner of this.#classesNear(className))
      this.#addMembers(owner, rest, ADJUSTMENTS.classGuessed + owner.weight * ADJUSTMENTS.guessedClassPopularity, add);
  }

  #addOperators(text: string, add: AddHit): void {
    const [, className, symbol, operand] = OPERATOR.exec(text) ?? [];
    if (!symbol) return;
    const wanted = symbol.replace(/\s/g, '');
    const owners = className && className !== 'operator' ? this.#classesNamed(className) : this.#classes;
    for (const { entry } of owners.flatMap((owner) => this.#entries.get(owner) ?? [])) {
      const own = entry.kind === 'operator' ? entry.name.replace(/^operator ?/, '') : '';
      if (own !== wanted && own !== `unary${wanted}`) continue;
      const forOperand = operand && entry.anchor.endsWith(`-${operand.toLowerCase()}`) ? ADJUSTMENTS.operandNamed : 0;
      add(entry, (own === wanted ? SCORES.operator : SCORES.unaryOperator) + forOperand);
    }
  }

  #addByName(query: Query, called: boolean, add: AddHit): void {
    for (const keyed of this.#all.having(query.key)) {
      const { entry } = keyed;
      const isUnwanted = (entry.kind === 'constructor' && !called) || (query.text[0] === '@' && entry.name[0] !== '@');
      const score = isUnwanted ? 0 : this.#score(query, keyed);
      if (score) add(entry, score + (entry.kind === 'class' ? classAdjustment(score, entry.name === query.text) : 0));
    }
  }

  #addMisspelt(query: Query, add: AddHit): void {
    for (const { entry, key } of this.#all.having(query.key, allowedSlips(query.key.length))) {
      const score = entry.kind === 'constructor' ? 0 : scoreTypo(query, key);
      if (score) add(entry, score + (entry.kind === 'class' ? ADJUSTMENTS.classLoosely : 0));
    }
  }

  /** The symbol that a piece of code stands for, where other words may say which class's it is. */
  #named({ readings, hints, isWhole }: NamedInPhrase): SymbolHit[] {
    const isHinted = ({ owner }: SymbolEntry): boolean => wordsOf(owner.name).some((word) => hints.includes(word));
    const exact = (reading: string): SymbolHit[] =>
      this.#searchName(reading, 30).filter(({ entry }) => isCalled(entry, reading.split('.').at(-1) ?? ''));
    return (readings.map(exact).find((hits) => hits.length > 0) ?? [])
      .map(({ entry, score }) => ({
        entry,
        score: score + (isHinted(entry) ? ADJUSTMENTS.classHinted : 0),
        isMentioned: !isWhole,
      }))
      .toSorted((a, b) => b.score - a.score)
      .slice(0, isWhole ? 5 : 1);
  }

  /** Best first. Overloads count as one. An extra word, a call chain or a sentence doesn't lose the symbol in it. */
  search(typed: string, limit: number = 30): SymbolHit[] {
    const text = typed.trim().slice(0, 200);
    const isChain = text.includes(').');
    const direct = isChain ? [] : this.#searchName(text, limit);
    const isAnswered = ([best]: SymbolHit[]): boolean => (best?.score ?? 0) >= SCORES.convincing;
    if (isAnswered(direct) || !/[\s.]/.test(text)) return direct;
    const bare = withoutKindWords(text);
    const ofBare = bare && bare !== text && !isChain ? this.#searchName(bare, limit) : [];
    if (isAnswered(ofBare)) return ofBare;
    const named = namesIn(text).flatMap((each) => this.#named(each));
    const hits = [...named.filter((hit) => !hit.isMentioned), ...direct, ...named.filter((hit) => hit.isMentioned)];
    return hits.filter((hit, index) => hits.findIndex(({ entry }) => entry === hit.entry) === index);
  }

  #searchName(typed: string, limit: number): SymbolHit[] {
    const [beforeArguments = '', called] = typed.trim().slice(0, 200).replace(DECLARING_KEYWORD, '').split('(');
    const query = queryOf(beforeArguments.trimEnd());
    const best = new Map<SymbolEntry, number>();
    let top = 0;
    const add: AddHit = (entry, score) => {
      const fitsCall = called !== undefined && (entry.kind === 'method' || entry.kind === 'constructor');
      const total = score + entry.weight + (fitsCall ? ADJUSTMENTS.calledAndCallable : 0);
      top = Math.max(top, score);
      if (total > (best.get(entry) ?? 0)) best.set(entry, total);
    };
    this.#addOperators(query.text, add);
    for (const owner of query.text === '@' ? this.#classes.filter(({ name }) => name[0] === '@') : [])
      for (const { entry } of this.#entries.get(owner) ?? []) if (entry.name[0] === '@') add(entry, SCORES.prefix);
    if (query.key && best.size === 0) {
      this.#addByName(query, called !== undefined, add);
      this.#addScoped(query.text, add);
      if (top < SCORES.convincing) this.#addMisspelt(query, add);
    }
    return topHits(best, limit);
  }

  /** Another symbol of the same class and name, such as an overload, by its anchor. */
  sibling({ owner, name }: SymbolEntry, anchor: string): SymbolEntry | undefined {
    return this.#entries.get(owner)?.find(({ entry }) => entry.name === name && entry.anchor === anchor)?.entry;
  }

  /** The one symbol that a name stands for, in any of the spellings that tools use; nothing if it is in doubt. */
  locate(name: string): SymbolEntry | undefined {
    const [, helpKind, ...helpPath] = HELP_ID.exec(name.trim()) ?? [];
    const text = (helpKind ? helpPath.filter(Boolean).join('.') : name.trim()).replace(CSHARP_NAMESPACE_OR_CALL, '');
    const kind = HELP_KINDS.get(helpKind ?? CSHARP_NAME_CLASS.exec(text)?.[1]?.toLowerCase() ?? '');
    const [named] = this.#classesNamed(text);
    const asClass = named && this.#entries.get(named)?.[0]?.entry;
    if (asClass?.name === text) return asClass;

    const globals = this.#classes.filter((owner) => owner.name[0] === '@');
    const places = [...this.#splits(text)].flatMap(([className, rest, dotted]) =>
      dotted ? this.#classesNamed(className).map((owner) => ({ owner, rest })) : [],
    );
    const candidates = [...places, ...globals.map((owner) => ({ owner, rest: text }))].flatMap((place) => {
      const rest = place.rest.replace(CSHARP_NAME_CLASS, '');
      const restKey = squash(rest);
      return this.#membersOf(place.owner)
        .filter(
          ([{ key, aliasKeys, entry }]) =>
            key === restKey || aliasKeys.includes(restKey) || entry.godot3Names.includes(rest),
        )
        .map(([{ entry, key, aliasKeys }]) => ({ entry, key, aliasKeys, rest }));
    });
    const fitting = candidates.filter(
      ({ entry }) =>
        !kind || entry.kind === kind || (kind === 'method' && entry.kind !== 'theme_item' && entry.kind !== 'signal'),
    );
    const ordered = [
      ...fitting.filter(({ entry }) => entry.kind !== 'theme_item'),
      ...fitting.filter(({ entry }) => entry.kind === 'theme_item'),
    ];
    const exact =
      ordered.find(({ entry, rest }) => entry.name === rest) ??
      ordered.find(({ entry, rest }) => entry.aliases.includes(rest));
    const alike = ordered.filter(
      ({ key, aliasKeys, rest }) => key === squash(rest) || aliasKeys.includes(squash(rest)),
    );
    // C#'s `Ready` is the signal, and `_Ready` the method.
    return (
      exact?.entry ??
      asClass ??
      (alike.find(({ entry, rest }) => entry.name.startsWith('_') === rest.startsWith('_')) ?? alike[0])?.entry ??
      ordered.find(({ entry, rest }) => entry.godot3Names.includes(rest))?.entry
    );
  }
}

function topHits(scores: Map<SymbolEntry, number>, limit: number): SymbolHit[] {
  // One letter matches thousands; only those that can reach the list are worth sorting.
  const floor =
    scores.size > limit * 10
      ? (Float64Array.from(scores.values())
          .toSorted()
          .at(-limit * 10) ?? 0)
      : 0;
  const hits: SymbolHit[] = [];
  for (const [entry, score] of scores) if (score >= floor) hits.push({ entry, score });
  hits.sort((a, b) => b.score - a.score || a.entry.fullName.length - b.entry.fullName.length);
  const seen = new Set<string>();
  const isFirstOverload = ({ entry }: SymbolHit): boolean => {
    const key = entry.kind === 'constructor' || entry.kind === 'operator' ? entry.fullName : entry.url;
    return !seen.has(key) && Boolean(seen.add(key));
  };
  return hits.filter(isFirstOverload).slice(0, limit);
}
