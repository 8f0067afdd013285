/** Bundles the web page. */
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

export async function bundlePage(): Promise<void> {
  const { metafile } = await build({
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    entryPoints: ['main.ts', 'style.css', 'index.html', 'icon.svg'].map((file) => `src/web/${file}`),
    loader: { '.html': 'copy', '.svg': 'copy' },
    outdir: 'dist/web',
    metafile: true,
  });
  writeFileSync('dist/web/licences.txt', licencesOf(metafile));
}
