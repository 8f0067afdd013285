// Runs the command once, and keeps the bytecode of every function that it used.
import { setFlagsFromString } from 'node:v8';
import { keepBytecode, loadCommand } from '../../src/cli/start/compiled-command.js';

const { command, script } = loadCommand();
await command.main(['IF-MIB', 'RFC1158-MIB', '--with-imports', '--store', 'dist/no-store']);
// Bytecode is taken only under the flags that it was kept under, and a run starts with V8's own.
setFlagsFromString('--opt --turbo-inlining --allocation-site-pretenuring');
keepBytecode(script);
