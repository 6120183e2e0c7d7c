import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, NODE, bareParse, inTurns, median, row, timeNode } from './measure.ts';

interface Build {
  seconds: number;
  stages: Map<string, number>;
  megabytes: number;
}

function coldBuild(cli: string, input: string, out: string): Build {
  rmSync(out, { recursive: true, force: true });
  const { seconds, stderr } = timeNode([cli, 'build', input, '--out', out, '--verbose']);
  const marks = [...stderr.matchAll(/^([\d.]+) s {2}(.+)$/gm)].map(([, at, name = '']) => ({ at: Number(at), name }));
  const stages = new Map(
    [{ at: 0, name: 'Starting' }, ...marks]
      .slice(0, -1)
      .map(({ at, name }, index) => [name, (marks[index]?.at ?? at) - at]),
  );
  return { seconds, stages, megabytes: Number(/at most (\d+) MB/.exec(stderr)?.[1]) };
}

/** Each gdref's site is left in a folder of `scratch`. */
export const siteOf = (cli: string, scratch: string): string => join(scratch, cli === CLI ? 'site' : 'other-site');

export async function benchBuild(clis: string[], xml: string, scratch: string, runs: number): Promise<void> {
  const results = await inTurns(clis, runs, (cli) => ({
    bare: bareParse(xml),
    ...coldBuild(cli, xml, siteOf(cli, scratch)),
  }));
  const bare = median(results.flat().map((each) => each.bare));
  const times = results.map((builds) => median(builds.map(({ seconds }) => seconds)));
  row('Bare parse', `${bare.toFixed(2)} s`);
  row('Cold build', ...times.map((seconds) => `${seconds.toFixed(2)} s, ${(seconds / bare).toFixed(1)} bare parses`));
  for (const name of results[0]?.[0]?.stages.keys() ?? []) {
    const stage = results.map((builds) => median(builds.map(({ stages }) => stages.get(name) ?? 0)));
    row(
      `  ${name === 'Indexing' ? 'Waiting for the index' : name}`,
      ...stage.map((seconds) => `${seconds.toFixed(2)} s`),
    );
  }
  row('Peak memory', ...results.map((builds) => `${median(builds.map(({ megabytes }) => megabytes))} MB`));
}

export function benchZip(clis: string[], xml: string, scratch: string): void {
  const results = clis.map((cli, index) => {
    const zip = join(scratch, `${index}.zip`);
    const { seconds } = timeNode([cli, 'bundle', xml, '--out', zip]);
    return `${(statSync(zip).size / 1e6).toFixed(1)} MB, in ${seconds.toFixed(1)} s`;
  });
  row('Offline zip', ...results);
}

export async function benchProject(clis: string[], project: string, scratch: string, runs: number): Promise<void> {
  const results = await inTurns(clis, runs, (cli) => coldBuild(cli, project, join(scratch, 'project-site')).seconds);
  row('Cold build of the project', ...results.map((times) => `${median(times).toFixed(2)} s`));
  const [check = [], lint = []] = await inTurns(['check', 'lint'], runs, (command) => {
    const start = performance.now();
    spawnSync(NODE, [CLI, command, project], { stdio: 'ignore' });
    return (performance.now() - start) / 1000;
  });
  row('gdref lint', `${median(lint).toFixed(2)} s, ${(median(lint) / median(check)).toFixed(1)} times gdref check`);
}

/** Ten copies of every class, each copy with its own names and its own text, so that nothing can be reused. */
export function benchScale(clis: string[], xml: string, scratch: string): void {
  const folder = join(scratch, 'tenfold');
  mkdirSync(folder);
  const files = readdirSync(xml).filter((name) => name.endsWith('.xml'));
  const names = new Set(files.map((name) => name.slice(0, -4)).filter((name) => /^[A-Z]/.test(name)));
  for (const file of files) {
    const text = readFileSync(join(xml, file), 'utf8');
    for (let copy = 0; copy < 10; copy++) {
      const renamed = text
        .replace(/(?<=[["]|\[\w+ )[A-Z]\w*(?=[\]".[])/g, (name) => (names.has(name) ? `${name}X${copy}` : name))
        .replace(/(<class name=")(@\w+|[a-z]+)"/, `$1$2X${copy}"`);
      writeFileSync(
        join(folder, `${copy}${file}`),
        copy === 0
          ? text
          : renamed
              .replace(/\.\n(\t+<\/)/g, `, ${copy}.\n$1`)
              .replace(/\n\t+\[\/(gdscript|csharp|codeblock)\]/g, `${' '.repeat(copy)};$&`),
      );
    }
  }
  const results = clis.map((cli) => {
    const [one, ten] = [coldBuild(cli, xml, join(scratch, 'once')), coldBuild(cli, folder, join(scratch, 'once'))];
    return `${ten.seconds.toFixed(1)} s, ${(ten.seconds / one.seconds).toFixed(1)} times, ${ten.megabytes} MB`;
  });
  row('Ten times as many classes', ...results);
}
