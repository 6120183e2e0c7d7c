// Builds `dist`: the renderer, the command and library, the browser's files, and the content parsed ahead of time.
import { rmSync } from 'node:fs';
import { packageFile } from '../../src/files/package.ts';
import { buildBrowserFiles } from './browser.ts';
import { writeContent, writeGrammars, writeSchema, writeSearchData } from './data.ts';
import { buildNodeFiles, buildRenderer, writeDeclarations } from './node.ts';
import { writeNotices } from './notices.ts';

rmSync(packageFile('dist'), { recursive: true, force: true });
// The stylesheet takes in the components' styles, so the browser's files wait for the theme.
const buildTheme = async (): Promise<string[]> => [...(await buildRenderer()), ...(await buildBrowserFiles())];
const bundled = await Promise.all([buildTheme(), buildNodeFiles(), writeGrammars()]);
await writeContent();
await writeSearchData();
writeSchema();
writeDeclarations();
// Written last: its date tells `setup.mjs` when the build was finished.
writeNotices(bundled.flat());
