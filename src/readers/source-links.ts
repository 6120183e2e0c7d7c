import { type GitRepository, gitRepository } from '../files/git.ts';
import { stepsTo } from '../files/paths.ts';

/** Gives the web address of a file, ending in `{line}` or holding it, for the caller to fill in. */
export type SourceLinker = (path: string) => string;

const GIT_REMOTE =
  /^(?:(?:https?|ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(?::\d+)?\/|[\w.-]+@([\w.-]+):)\/?([\w.~/-]+?)(?:\.git)?\/?$/;

/** `git@host:a/b.git` and `https://user:token@host/a/b.git` are both `https://host/a/b`. */
export function repositoryUrl(remote: string): string | undefined {
  const match = GIT_REMOTE.exec(remote);
  return match ? `https://${match[1] ?? match[2]}/${match[3]}` : undefined;
}

function remoteTemplate({ remote = '', commit, branch }: GitRepository): string | undefined {
  const url = repositoryUrl(remote);
  if (!url) return undefined;
  const revision = commit ?? branch ?? 'HEAD';
  if (url.includes('//bitbucket.org/')) return `${url}/src/${revision}/{path}#lines-{line}`;
  if (url.includes('//codeberg.org/')) return `${url}/src/${revision}/{path}#L{line}`;
  return `${url}/${url.includes('gitlab') ? '-/blob' : 'blob'}/${revision}/{path}#L{line}`;
}

function linker(root: string, template: string): SourceLinker {
  return (path) => template.replace('{path}', () => stepsTo(root, path).map(encodeURIComponent).join('/'));
}

/**
 * With `sourceUrl`, paths count from the project's folder. Without it they count from the top of the git
 * repository, whose remote gives the address.
 */
export function sourceLinker(projectFolder: string, sourceUrl: string | undefined): SourceLinker | undefined {
  if (sourceUrl?.includes('{path}')) return linker(projectFolder, sourceUrl);
  if (sourceUrl) return linker(projectFolder, `${sourceUrl.replace(/\/$/, '')}/{path}#L{line}`);
  const repository = gitRepository(projectFolder);
  const template = repository && remoteTemplate(repository);
  return template ? linker(repository.root, template) : undefined;
}

/** Gives the address at which a file can be changed, on the branch that changes go to. */
export function editLinker(projectFolder: string, sourceUrl: string | undefined): SourceLinker | undefined {
  const repository = sourceUrl ? undefined : gitRepository(projectFolder);
  const template = repository && remoteTemplate({ ...repository, commit: undefined, branch: repository.defaultBranch });
  const source = template
    ? linker(repository.root, template.replace('/blob/', '/edit/'))
    : sourceLinker(projectFolder, sourceUrl);
  return source && ((path) => withoutLine(source(path)));
}

export const withoutLine = (url: string): string => url.replace(/#.*\{line\}.*/, '').replaceAll('{line}', '1');
