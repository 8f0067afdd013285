/** Generates what the parser loads, then bundles everything into dist/. */
import { rmSync } from 'node:fs';
import { copyBuiltIns, writeOutlines } from './built-ins.js';
import { bundleCommand } from './command.js';
import { bundleLibrary } from './library.js';
import { bundlePage } from './page.js';
import { generateParserTables } from './parser-tables.js';

rmSync('dist', { recursive: true, force: true });
copyBuiltIns();
writeOutlines();
await generateParserTables();
// Only now can the parser be loaded.
await (await import('./built-in-index.js')).writeBuiltInIndex();
await Promise.all([bundleCommand(), bundleLibrary(), bundlePage()]);
