/** Bundles the web page. */
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

export async function bundlePage(): Promise<void> {
  // Loaded only now, because they need the parser's tables.
  const { CODES } = await import('../../src/translator/diagnostics/codes.js');
  const { FORMATS } = await import('../../src/tools/formats/formats.js');
  const explanations = Object.entries(CODES).map(([code, { cause, outcome }]) => [code, { cause, outcome }]);
  const { metafile } = await build({
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    entryPoints: ['main.tsx', 'style.css', 'index.html', 'icon.svg'].map((file) => `src/web/${file}`),
    loader: { '.html': 'copy', '.svg': 'copy' },
    define: {
      BUILT_EXPLANATIONS: JSON.stringify(Object.fromEntries(explanations)),
      BUILT_FORMATS: JSON.stringify(Object.keys(FORMATS)),
    },
    outdir: 'dist/web',
    metafile: true,
  });
  writeFileSync('dist/web/licences.txt', licencesOf(metafile));
}
