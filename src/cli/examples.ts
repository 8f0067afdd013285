/** The examples that end the help of the program and of each command. */
import type { Command } from 'commander';

type Example = readonly [words: string, purpose: string];

/** By the words of the command. The program's own has none. */
export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  '': [
    ['vendor.zip --out-dir yang --with-imports', 'everything that a YANG tool needs'],
    ['IF-MIB', 'a built-in module, to standard output'],
    ['mibs --out-dir yang --check', 'in CI: is yang/ up to date?'],
    ['lint ACME-MIB.txt', 'every fault, and style too'],
    ['lookup 1.3.6.1.2.1.2.2.1.2.3', "an instance's column and index"],
    ['search fan speed --path vendor.zip', 'definitions by name or description'],
    ['data router.walk --path mibs', "a device's values as YANG data"],
    ['diff old.zip new.zip', "what a vendor's new MIBs break"],
    ['modules add mibs', 'keep modules for later runs'],
    ['serve --port 8080', 'the web page and the HTTP API'],
  ],
  translate: [
    ['vendor.zip --out-dir yang --with-imports', 'everything that a YANG tool needs'],
    ['vendor.zip ACME-MIB.txt --out-dir yang', 'with your corrected copy of one file'],
    ['ACME-MIB.txt --path mibs -o acme.yang', 'one file, with its imports in mibs/'],
    ['mibs --out-dir yang --check', 'in CI: is yang/ up to date?'],
    ['IF-MIB -f svg -o if.svg', 'another format: a diagram'],
  ],
  lint: [
    ['lint ACME-MIB.txt --path mibs', 'every fault, and style too'],
    ['lint mibs --strict', 'in CI: fail on warnings too'],
    ['lint --explain group-membership', 'what a code means'],
  ],
  lookup: [
    ['lookup ifDescr', "a name's OID, type and YANG path"],
    ['lookup 1.3.6.1.2.1.2.2.1.2.3', "an instance's column and index"],
    ['lookup ifXTable --subtree --reporter csv', 'the YANG path of each object'],
    ['lookup acmeFanSpeed vendor.zip', "a name in a vendor's modules"],
  ],
  search: [
    ['search serial number', 'in the built-in and the cached modules'],
    ['search fan speed --path vendor.zip', 'also in an archive, a folder or a file'],
    ['search errors --module IF-MIB', 'in one module'],
  ],
  traps: [
    ['traps snmptrapd.log --path mibs', 'each trap as a line of JSON'],
    ['traps - --readable --yang-dir yang', 'from snmptrapd -f -Lo -On, as they come'],
  ],
  data: [
    ['data router.walk --path vendor.zip', "a device's values as YANG data"],
    ['data router.walk -o data.json --yang-dir yang', 'with the YANG modules that it needs'],
  ],
  diff: [
    ['diff old.zip new.zip', "what a vendor's new MIBs break"],
    ['diff old new --reporter markdown', 'for a pull request'],
  ],
  modules: [
    ['modules add vendor.zip', 'keep modules for later runs'],
    ['modules fetch --standard', 'download the IETF and IANA modules'],
    ['modules list', 'what the cache holds'],
  ],
  'modules list': [['modules list --json', 'for a script']],
  'modules add': [
    ['modules add vendor.zip', 'keep modules for later runs'],
    ['modules add mibs --keep-going', 'a whole collection, in spite of clashes'],
  ],
  'modules fetch': [
    ['modules fetch --standard', 'the IETF and IANA modules'],
    ['modules fetch ENTITY-MIB', 'one module, with its imports'],
  ],
  'modules show': [['modules show ACME-MIB', 'the newest revision']],
  'modules remove': [['modules remove ACME-MIB@2024-01-31', 'one revision']],
  serve: [
    ['serve --port 8080', 'the web page and the HTTP API'],
    ['serve --path mibs', 'with your own modules for imports'],
  ],
};

function textOf(examples: readonly Example[]): string {
  const width = Math.max(...examples.map(([words]) => words.length));
  const lines = examples.map(([words, purpose]) => `  mib2yang ${words.padEnd(width)}  ${purpose}`);
  return ['', 'Examples:', ...lines].join('\n');
}

/** Call this when all of the command's subcommands are defined. */
export function addExamples(command: Command, words: readonly string[] = []): void {
  const examples = EXAMPLES[words.join(' ')];
  if (examples) command.addHelpText('after', () => textOf(examples));
  for (const subcommand of command.commands) addExamples(subcommand, [...words, subcommand.name()]);
}
