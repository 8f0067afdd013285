// Runs the command once, and keeps the bytecode of every function that it used.
import { writeFileSync } from 'node:fs';
import { BYTECODE_FILE, loadCommand } from '../src/cli/compiled-command.ts';

const { command, script } = loadCommand();
await command.main(['IF-MIB', 'RFC1158-MIB', '--with-imports', '--store', 'dist/no-store']);
writeFileSync(BYTECODE_FILE, script.createCachedData());
