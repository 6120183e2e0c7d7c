import intersects from 'semver/ranges/intersects.js';
import { descendants } from '../markup/tree.ts';
import { type ApiSymbol, type ClassDoc, compareText, symbolName } from '../model/api.ts';
import { append, lazy, memoize } from '../model/collections.ts';
import { isGodot3 } from '../model/engine.ts';
import type { Guide } from '../model/guide.ts';
import type { Quirk } from '../model/quirk.ts';
import type { Sources } from '../model/sources.ts';
import { TargetFinder } from './infer-targets.ts';
import type { Popularity } from './popularity.ts';
import { resolveName } from './references.ts';
import type { Symbols } from './symbols.ts';

export interface GuideSection {
  guide: Guide;
  slug?: string;
}

/** A quirk with its targets found. `targets` names the class that declares each member. */
export interface PlacedQuirk extends Quirk {
  symbols: ApiSymbol[];
  sections: GuideSection[];
  /** Targets as written that name nothing. */
  deadTargets: string[];
}

/** Every class inherits from these, so their quirks are not repeated on other pages. */
export const ROOT_CLASSES: ReadonlySet<string> = new Set(['Object', 'Node', 'RefCounted', 'Reference']);

/** The engine's class for the files of each language. What is said of it concerns them all. */
const LANGUAGE_CLASSES = { csharp: 'CSharpScript', gdshader: 'Shader' };

const intersecting = memoize((range: string) => memoize((version: string) => intersects(range, version)));

/** Whether a range takes in any release of a version such as `4`, `4.5` or `4.5.1`. */
export function appliesTo(range: string | undefined, version: string): boolean {
  return range === undefined || intersecting(range)(version);
}

function findSection(guides: Guide[], target: string): GuideSection | undefined {
  const [name, slug] = target.slice('guide:'.length).split('#');
  const guide = guides.find((each) => each.name === name && !each.locale);
  const exists =
    guide && (!slug || descendants(guide.body).some((node) => node.type === 'heading' && node.data?.slug === slug));
  return exists ? { guide, slug } : undefined;
}

/** The quirks that apply to the input's Godot version, and where each belongs. */
export class QuirkIndex {
  /** The project's own, without the bundled ones. */
  readonly own: PlacedQuirk[];
  /** All that apply, as far as can be told without placing them. */
  readonly applicable: Quirk[] = [];
  /** By the name of each class that they may concern. */
  readonly #candidates = new Map<string, Quirk[]>();
  readonly #symbols: Symbols;
  /** Nothing, for a bundled quirk about an API that this engine version lacks. */
  readonly placed: (quirk: Quirk) => PlacedQuirk | undefined;

  constructor(sources: Sources, symbols: Symbols, popularity: () => Popularity) {
    this.#symbols = symbols;
    const version = sources.godotVersion ?? symbols.index.version.replace(/\..*/, '');
    // A version that is only assumed is no reason to leave out what the project itself wrote.
    const applies = ({ versions, bundled }: Quirk): boolean =>
      (!bundled && !sources.godotVersion) || appliesTo(versions, version);
    const finder = lazy(() => new TargetFinder(symbols, popularity()));
    this.placed = memoize((quirk) => {
      const placed: PlacedQuirk = { ...quirk, targets: [], symbols: [], sections: [], deadTargets: [] };
      for (const target of quirk.inferred && quirk.targets.length === 0 ? finder().targetsOf(quirk) : quirk.targets)
        this.#place(placed, target, sources);
      return quirk.bundled && placed.targets.length === 0 && placed.deadTargets.length > 0 ? undefined : placed;
    });
    const originals = sources.quirks
      .filter((quirk) => !quirk.locale && applies(quirk))
      .toSorted((a, b) => Number(a.bundled) - Number(b.bundled) || compareText(a.id, b.id));
    // Placing a quirk decodes its classes. A bundled one names those that declare its targets in the index, so it can wait.
    const isIndexed = !isGodot3(version) && !sources.classes.some(({ name }) => symbols.index.has(name));
    for (const quirk of originals) {
      const classNames =
        quirk.bundled && isIndexed
          ? quirk.targets.map((target) => target.replace(/\..*/, ''))
          : this.placed(quirk)?.symbols.map(({ owner }) => owner.name);
      if (classNames) this.applicable.push(quirk);
      for (const name of new Set(classNames)) append(this.#candidates, name, quirk);
    }
    this.own = this.where(({ bundled }) => !bundled);
  }

  /** Those that pass a test, which spares placing the others. */
  where(test: (quirk: Quirk) => boolean): PlacedQuirk[] {
    return this.applicable.filter(test).flatMap((quirk) => this.placed(quirk) ?? []);
  }

  readonly #all: () => PlacedQuirk[] = lazy(() => this.where(() => true));

  get all(): PlacedQuirk[] {
    return this.#all();
  }

  #place(quirk: PlacedQuirk, target: string, sources: Sources): void {
    if (target.startsWith('guide:')) {
      const section = findSection(sources.guides, target);
      const couldExist =
        quirk.bundled || (!section && sources.absentGuides.some((name) => target.split('#')[0] === `guide:${name}`));
      if (section) quirk.sections.push(section);
      (section || couldExist ? quirk.targets : quirk.deadTargets).push(target);
      return;
    }
    const symbol = resolveName(this.#symbols, target.replace(/\(\)$/, ''));
    if (!symbol) quirk.deadTargets.push(target);
    else if (!quirk.targets.includes(symbolName(symbol))) {
      quirk.targets.push(symbolName(symbol));
      quirk.symbols.push(symbol);
    }
  }

  /** Overloads share their quirks, unless one names an operand. A theme item shares none with a property of its name. */
  on(symbol: ApiSymbol): PlacedQuirk[] {
    const quirks = this.#byMember(symbol.owner).get(symbol.member?.name);
    if (!quirks) return [];
    const operand = symbol.member?.kind === 'operator' ? symbol.member.params?.[0]?.type.name : undefined;
    return quirks.filter(
      ({ symbols, when }) =>
        (!operand || (when?.operand?.includes(operand) ?? true)) &&
        symbols.some(
          ({ owner, member }) =>
            owner === symbol.owner &&
            member?.kind === symbol.member?.kind &&
            symbolName({ owner, member }) === symbolName(symbol),
        ),
    );
  }

  /** Those on a class or any member that it declares. */
  readonly inClass: (doc: ClassDoc) => PlacedQuirk[] = memoize((doc) =>
    (this.#candidates.get(doc.name) ?? [])
      .flatMap((quirk) => this.placed(quirk) ?? [])
      .filter(({ symbols }) => symbols.some(({ owner }) => owner === doc)),
  );

  readonly #byMember: (doc: ClassDoc) => Map<string | undefined, PlacedQuirk[]> = memoize((doc) => {
    const byName = new Map<string | undefined, PlacedQuirk[]>();
    for (const quirk of this.inClass(doc)) {
      const own = quirk.symbols.filter(({ owner }) => owner === doc);
      for (const name of new Set(own.map(({ member }) => member?.name))) append(byName, name, quirk);
    }
    return byName;
  });

  /** Whether an object of a class can have a quirk: it is of a class that the quirk names, or may turn out to be. */
  suits({ when }: Quirk, doc: ClassDoc): boolean {
    const isKind = (kind: ClassDoc, base: ClassDoc): boolean => this.#symbols.lineage(kind).includes(base);
    const bases = when?.extends?.flatMap((name) => this.#symbols.get(name) ?? []) ?? [];
    return bases.length === 0 || bases.some((base) => isKind(doc, base) || isKind(base, doc));
  }

  /** Those on what a method overrides. */
  onOriginal(symbol: ApiSymbol): PlacedQuirk[] {
    const originals = this.#symbols.overridden(symbol);
    if (originals.length === 0) return [];
    return [...new Set(originals.flatMap((base) => this.on(base)))].filter((quirk) => this.suits(quirk, symbol.owner));
  }

  /** Those of a class's language: on the language's own class, or tagged for it on anything that the class inherits. */
  #ofLanguage(doc: ClassDoc): PlacedQuirk[] {
    const { language, form } = doc;
    const engineBases = this.#symbols.ancestors(doc).filter((base) => this.#symbols.isEngine(base));
    if (!language || (engineBases.length === 0 && form !== 'shader')) return [];
    const owner = this.#symbols.get(LANGUAGE_CLASSES[language]);
    const inherited = engineBases.flatMap((base) => this.inClass(base));
    return [...(owner ? this.on({ owner }) : []), ...inherited.filter(({ tags }) => tags.includes(language))];
  }

  /** Those on what a class inherits, from all but the root classes, and those of its language. */
  readonly inheritedBy: (doc: ClassDoc) => PlacedQuirk[] = memoize((doc) => {
    const bases = this.#symbols
      .lineage(doc)
      .slice(1)
      .filter(({ name }) => !ROOT_CLASSES.has(name));
    return [...new Set([...bases.flatMap((base) => this.inClass(base)), ...this.#ofLanguage(doc)])].filter(
      (quirk) => !this.inClass(doc).includes(quirk) && this.suits(quirk, doc),
    );
  });

  /** All that a class's page shows or links to. */
  onPageOf(owner: ClassDoc): PlacedQuirk[] {
    const originals = owner.members
      .filter(({ internal }) => !internal)
      .flatMap((member) => this.onOriginal({ owner, member }));
    return [...this.inClass(owner), ...this.inheritedBy(owner), ...originals];
  }
}
