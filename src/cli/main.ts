import { Command, CommanderError } from 'commander';
import { packageVersion } from '../modules/files/package-files.js';
import { isFailure, messageOf } from '../translator/diagnostics/failure.js';
import { defineData } from './commands/data.js';
import { defineDiff } from './commands/diff.js';
import { defineLint } from './commands/lint.js';
import { defineLookup } from './commands/lookup.js';
import { defineModules } from './commands/modules.js';
import { defineSearch } from './commands/search.js';
import { defineServe } from './commands/serve.js';
import { defineTranslate } from './commands/translate.js';
import { defineTraps } from './commands/traps.js';
import { addExamples } from './examples.js';
import { addHelp } from './help.js';
import { refuseMistypedCommand } from './mistyped.js';
import { write } from './output/terminal.js';
import { projectFileFor } from './project/use-project.js';
import { inert } from './reporters/text.js';

export function defineProgram(): Command {
  const program = new Command('mib2yang')
    .description(
      'Translates SNMP MIB modules (SMIv1 and SMIv2) and PIBs to YANG (RFC 6643) and other formats. ' +
        'It also lints, searches and compares them, and turns SNMP walks and traps into YANG data.',
    )
    .version(`mib2yang ${packageVersion()}`)
    .configureOutput({ writeOut: (text) => write('stdout', text), writeErr: (text) => write('stderr', text) })
    .showHelpAfterError("'mib2yang COMMAND --help-all' lists the options.")
    .exitOverride();
  defineTranslate(
    program.command('translate', { isDefault: true }).description('translate modules; this is the default'),
  );
  defineLint(program.command('lint').description('check modules against every rule'));
  defineLookup(program.command('lookup').description('show what a name, OID or YANG path stands for'));
  defineSearch(program.command('search').description('find definitions by name or description'));
  defineData(program.command('data').description('turn an SNMP walk into YANG data'));
  defineTraps(program.command('traps').description("turn snmptrapd's log into YANG notifications"));
  defineDiff(program.command('diff').description('say what a new revision changes, and what it breaks'));
  defineModules(program.command('modules').description('manage the module cache'));
  defineServe(program.command('serve').description('run the web service'));
  addExamples(program);
  addHelp(program);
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
    const program = defineProgram();
    await refuseMistypedCommand(words, program, defineProgram);
    await program.parseAsync(words.length > 0 || projectFileFor() ? words : ['help'], { from: 'user' });
  } catch (error) {
    process.exitCode = exitStatusOf(error);
  }
}

export { runThread } from './threads.js';
