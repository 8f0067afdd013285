import { Command, CommanderError } from 'commander';
import { isFailure, messageOf } from '../diagnostics/failure.js';
import { packageVersion } from '../sources/package-files.js';
import { defineData } from './commands/data.js';
import { defineDiff } from './commands/diff.js';
import { defineLint } from './commands/lint.js';
import { defineLookup } from './commands/lookup.js';
import { defineModules } from './commands/modules.js';
import { defineSearch } from './commands/search.js';
import { defineServe } from './commands/serve.js';
import { defineTranslate } from './commands/translate.js';
import { inert } from './reporters/text.js';
import { write } from './terminal.js';

const EXAMPLES = `
Examples:
  mib2yang IF-MIB                                   a built-in module, to standard output
  mib2yang ACME-MIB.txt --path mibs -o acme.yang    one file, with its imports in mibs/
  mib2yang vendor.zip --out-dir yang --with-imports everything that a YANG tool needs
  mib2yang mibs --out-dir yang --check              in CI: is yang/ up to date?
  mib2yang IF-MIB -f svg -o if.svg                  another format: a diagram
  mib2yang lint ACME-MIB.txt                        every fault, and style too
  mib2yang lookup 1.3.6.1.2.1.2.2.1.2.3             an instance's column and index
  mib2yang search fan speed                         definitions by name or description
  mib2yang data router.walk --path mibs             a device's values as YANG data
  mib2yang diff old.zip new.zip                     what a vendor's new MIBs break
  mib2yang modules add mibs                         keep modules for later runs
  mib2yang serve --port 8080

'mib2yang COMMAND --help' lists a command's options. Each can be set in the environment too:
--keep-going is MIB2YANG_KEEP_GOING=true. Exit status: 0 success, 1 errors in the input, 2 anything else.`;

function defineProgram(): Command {
  const program = new Command('mib2yang')
    .description(
      'Translates SNMP MIB modules (SMIv1 and SMIv2) and PIBs to YANG (RFC 6643) and other formats. ' +
        'It also lints, searches and compares them, and turns SNMP walks into YANG data.',
    )
    .version(`mib2yang ${packageVersion()}`)
    .configureOutput({ writeOut: (text) => write('stdout', text), writeErr: (text) => write('stderr', text) })
    .showHelpAfterError("'mib2yang COMMAND --help' lists the options.")
    .addHelpText('afterAll', EXAMPLES)
    .exitOverride();
  defineTranslate(
    program.command('translate', { isDefault: true }).description('translate modules; this is the default'),
  );
  defineLint(program.command('lint').description('check modules against every rule'));
  defineLookup(program.command('lookup').description('show what a name, OID or YANG path stands for'));
  defineSearch(program.command('search').description('find definitions by name or description'));
  defineData(program.command('data').description('turn an SNMP walk into YANG data'));
  defineDiff(program.command('diff').description('say what a new revision changes, and what it breaks'));
  defineModules(program.command('modules').description('manage the module cache'));
  defineServe(program.command('serve').description('run the web service'));
  return program;
}

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  write('stderr', `mib2yang: ${inert(messageOf(error))}\n`);
  const inInput = isFailure(error) && ['too-large', 'not-found', 'conflict'].includes(error.kind);
  return inInput ? 1 : 2;
}

export async function main(words: readonly string[]): Promise<void> {
  try {
    await defineProgram().parseAsync(words.length > 0 ? words : ['help'], { from: 'user' });
  } catch (error) {
    process.exitCode = exitStatusOf(error);
  }
}

export { helpWithBatch } from './batch.js';
