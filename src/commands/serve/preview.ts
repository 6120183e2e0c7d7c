import type { Content } from '../../files/output/staging.ts';
import { FileStore } from '../../files/store.ts';
import { lazy, memoize } from '../../model/collections.ts';
import { type Diagnostic, UserError } from '../../model/diagnostic.ts';
import type { Options, Settings } from '../../model/settings.ts';
import { type Plan, planReports, planSites } from '../../pipeline/plan.ts';
import { resolveSettings } from '../../readers/config/index.ts';
import { SiteFiles } from '../../writers/site/files.ts';
import { fullTextFiles } from '../../writers/site/full-text.ts';
import { rootFiles } from '../../writers/site/root.ts';
import type { Site } from '../../writers/site/site.ts';

/**
 * The site as a build would write it now. A change re-reads only the files that changed and links anew;
 * a file of the site is made when it is asked for. Nothing rendered outlives a change, so nothing can go stale.
 */
export class Preview {
  readonly store: FileStore = new FileStore();
  settings: Settings | undefined;
  /** Why the last refresh gave no site. The one before it is still served. */
  failure: string | undefined;
  reports: () => Diagnostic[] = () => [];
  content: (path: string) => Promise<Content | undefined> = async () => undefined;
  readonly #options: Options;

  constructor(options: Options) {
    this.#options = options;
  }

  async refresh(): Promise<void> {
    try {
      this.settings = await resolveSettings(this.#options);
      this.#serve(await planSites(this.settings, { store: this.store }));
      this.failure = undefined;
    } catch (error) {
      if (!(error instanceof UserError) || (error.status === 2 && !this.settings)) throw error;
      this.failure = error.message;
      this.reports = () => [];
    }
  }

  #serve(plan: Plan): void {
    const filesOf = memoize((site: Site) => new SiteFiles(site));
    const fullText = memoize(fullTextFiles);
    const root = lazy(() => plan.newest && rootFiles(filesOf(plan.newest)));
    const deepestFirst = plan.sites.toSorted((a, b) => b.spec.prefix.length - a.spec.prefix.length);
    this.reports = lazy(() => planReports(plan, this.store));
    this.content = async (path) => {
      const site = deepestFirst.find(({ spec }) => path.startsWith(spec.prefix));
      if (!site) return root()?.get(path)?.();
      const inner = path.slice(site.spec.prefix.length);
      return inner.startsWith('pagefind/')
        ? (await (await fullText(site)).files).get(inner)?.()
        : filesOf(site).content(inner);
    };
  }
}
