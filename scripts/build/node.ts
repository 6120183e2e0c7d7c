import { execFile } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompressSync, constants } from 'node:zlib';
import { type OutputOptions, build } from 'rolldown';
import ts from 'typescript';
import { folderWriter } from '../../src/files/output/staging.ts';
import { packageFile, readPackageText } from '../../src/files/package.ts';
import { toPosix } from '../../src/files/paths.ts';
import { textOrNothing } from '../../src/files/text.ts';
import { walk } from '../../src/files/walk.ts';

const CSHARP_GRAMMAR = 'node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm';

/** Every command loads these with all that they import, and Node takes longer over many small files than over one. */
const CORE = /src[\\/](pipeline[\\/]load|lookup[\\/]answers)\.ts$/;

/** Bundles into `dist`. Like the two functions below, it returns the files that went in. */
async function bundleForNode(
  input: Record<string, string>,
  codeSplitting: OutputOptions['codeSplitting'],
): Promise<string[]> {
  const unusedWriters = packageFile('scripts/build/rst-writers.ts');
  const { output } = await build({
    cwd: packageFile(),
    input,
    platform: 'node',
    // Pagefind finds its executable beside itself, so it is the one dependency that users install.
    external: ['pagefind'],
    resolve: {
      mainFields: ['module', 'main'],
      // Only rst-compiler's parser is used. Its own writers would bring in KaTeX and every grammar of Shiki.
      alias: { katex: unusedWriters, shiki: unusedWriters },
    },
    transform: { target: 'node20', define: { __dirname: '""', __filename: '""' } },
    // tree-sitter's loader has an `eval` that its grammars never reach.
    checks: { eval: false },
    output: {
      dir: 'dist',
      chunkFileNames: 'chunks/[name]-[hash].js',
      codeSplitting,
      // Functions keep their names, for stack traces and profiles.
      minify: { compress: true, mangle: false },
      comments: false,
    },
  });
  const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  return modules.map((id) => toPosix(relative(packageFile(), id)));
}

export async function buildRenderer(): Promise<string[]> {
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  await promisify(execFile)(process.execPath, [packageFile('node_modules/astro/bin/astro.mjs'), 'build'], {
    cwd: packageFile(),
    env,
  });
  const styles = walk(packageFile('.astro/build/client')).value.filter((file) => file.endsWith('.css'));
  writeFileSync(packageFile('.astro/components.css'), styles.map(textOrNothing).join('\n'));
  const bundled = await bundleForNode({ renderer: packageFile('.astro/build/server/entry.mjs') }, false);
  // Astro records where it was built, and never reads that again when it only renders.
  const built = readFileSync(packageFile('dist/renderer.js'), 'utf8');
  const here = new URL('../..', import.meta.url);
  folderWriter(packageFile('dist'))(
    'renderer.js',
    built.replaceAll(here.href, 'file:///C:/gdref/').replaceAll(packageFile().replaceAll('\\', '/'), '/gdref'),
  );
  // Vite has bundled these once already, and lists what it took beside its output.
  const takenByVite = JSON.parse(readPackageText('.astro/bundled-modules.json')) as string[];
  return [...takenByVite, ...bundled];
}

export async function buildNodeFiles(): Promise<string[]> {
  const bundled = await bundleForNode(
    { cli: 'src/cli/main.ts', index: 'src/index.ts', worker: 'src/pipeline/worker.ts' },
    { groups: [{ name: 'core', test: CORE }] },
  );
  folderWriter(packageFile('dist'))(
    'cli.js',
    `#!/usr/bin/env node\n${readFileSync(packageFile('dist/cli.js'), 'utf8')}`,
  );
  chmodSync(packageFile('dist/cli.js'), 0o755);
  copyFileSync(packageFile('node_modules/sql.js/dist/sql-wasm.wasm'), packageFile('dist/sql.wasm'));
  copyFileSync(packageFile('node_modules/web-tree-sitter/web-tree-sitter.wasm'), packageFile('dist/tree-sitter.wasm'));
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
  writeFileSync(
    packageFile('dist/csharp.wasm.br'),
    brotliCompressSync(readFileSync(packageFile(CSHARP_GRAMMAR)), { params }),
  );
  return [...bundled, CSHARP_GRAMMAR];
}

/** The library's types, which reach no further than these files. */
export function writeDeclarations(): void {
  const write = folderWriter(packageFile('dist/types'));
  for (const name of ['index', 'model/api', 'model/conditions', 'model/diagnostic', 'model/reference-json']) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(
      readFileSync(packageFile('src', `${name}.ts`), 'utf8'),
      { fileName: `${name}.ts` },
    );
    if (diagnostics[0])
      throw new Error(`src/${name}.ts: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
    write(`${name}.d.ts`, outputText.replaceAll(".ts';", ".js';"));
  }
}
