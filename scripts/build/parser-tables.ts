/** Writes src/translator/smi/generated/: what the parser takes from smi.ohm and sppi.ohm. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { deriveFrom } from './grammar/derive.js';
import { readGrammars } from './grammar/extension.js';

function generate(file: string, text: string): void {
  mkdirSync('src/translator/smi/generated', { recursive: true });
  writeFileSync(
    `src/translator/smi/generated/${file}.ts`,
    `// Generated from smi.ohm and sppi.ohm by scripts/build/parser-tables.ts.\n${text}`,
  );
}

function generateShapes(shapes: object): void {
  generate('common-shapes', `export const COMMON_SHAPES: string = ${JSON.stringify(JSON.stringify(shapes))};\n`);
}

export async function generateParserTables(): Promise<void> {
  const files = deriveFrom(readGrammars());
  for (const [file, text] of Object.entries(files)) generate(file, text);
  generateShapes({});
  // Loaded only now, because it runs the parser, which imports the files written above.
  const { commonShapes } = await import('./common-shapes.js');
  generateShapes(commonShapes());
}
