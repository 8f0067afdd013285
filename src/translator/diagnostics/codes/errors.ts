/** Something in the source could not be carried into the output. */
import { error } from './entry.js';

export const ERRORS = {
  'no-module': error(
    'The input holds no SMIv1, SMIv2, SPPI or SMIng module, and no YANG that was made from a MIB.',
    'The message says what it holds instead.',
  ),
  'archive-unreadable': error(
    'An archive, or a file in it, is damaged, cut off, encrypted or packed with an unknown method.',
    'mib2yang still reads the other files of a zip, and the files of a tar that come before the fault. It reads nothing from a zip that is cut off, or from a `.tar.gz` whose checksum is wrong. Unpack the archive with another program, or get another copy. In a zip, the only compression that mib2yang reads is deflate.',
  ),
  'patch-failed': error(
    'A patch is not a unified diff, does not match exactly one input, does not apply, or fits several places.',
    'No part of it is applied. Make it again from the file as it is, or remove it.',
  ),
  'patch-missing': error(
    'A patch for the file of this module cannot be applied.',
    'Correct or remove the patch. Its own error says what is wrong.',
  ),
  'capabilities-unknown': error(
    'The option `capabilities` names no AGENT-CAPABILITIES statement, or a module that has several.',
    'Name one of the statements that the message lists.',
  ),
  'line-breaks-lost': error(
    'The module is on one line, so it is impossible to tell where its comments end.',
    'Get the original file.',
  ),
  'limit-exceeded': error(
    'A size, a count, a depth of nesting or an OID exceeds a limit.',
    'The message names the setting that raises the limit.',
  ),
  syntax: error(
    'A clause or a definition does not match the grammar.',
    'With keep-going it is left out, and the rest is translated.',
  ),
  'string-unclosed': error('A string runs to the end of the file.', 'The file is probably cut off; get a whole copy.'),
  'module-truncated': error(
    'END is missing, and either the last definition is incomplete or the module uses names that it never defines.',
    'Get a whole copy of the file.',
  ),
  'definitions-after-end': error(
    'After END there are more definitions, and another END.',
    'Remove the first END, or give the rest a header.',
  ),
  'clause-conflict': error(
    'A clause is given twice with different values, or a row has both INDEX and AUGMENTS.',
    'With keep-going the first is used.',
  ),
  'value-unknown': error(
    'A STATUS or access value is not one that the SMI defines, nor a near misspelling of one.',
    'With keep-going it is left out.',
  ),
  'labels-lost': error(
    'A type that cannot have labels has some, or a bit has an impossible position.',
    'With keep-going those labels are left out.',
  ),
  'not-lifted': error(
    'A statement of a YANG or SMIng input is malformed, has no OID, or has no counterpart in the SMI.',
    'With keep-going it is left out. It never gets an invented OID.',
  ),
  'module-not-found': error(
    'A module that the translation needs was not found, or was found only as a partial outline that lacks a symbol.',
    'Give it as an input, put it on the search path or into the module cache, or allow fetching.',
  ),
  'import-failed': error(
    'A module does not define a needed symbol that is imported from it.',
    'Check the spelling, and the revision of the imported module.',
  ),
  'import-unresolved': error(
    'An imported symbol has no OID or type, because of an error in its own module.',
    'Supply what that module lacks, or translate it to see its errors.',
  ),
  'import-withheld': error(
    'The YANG would import a module that has errors and so is not written.',
    'Fix that module, or use keep-going to write both.',
  ),
  'object-identifier-unknown': error(
    'An OID value starts from an unknown name, or from a number above 2.',
    "With keep-going, what lies under it is written without `smiv2:oid`. `assumeOid` supplies the number. A draft's MODULE-IDENTITY at `{ mib-2 xxx }` gets only a warning if nothing lies under it.",
  ),
  'oid-needed': error(
    'In the formats `python` and `xml`: a definition has no known OID, and their readers need one.',
    'With keep-going it is left out. `assumeOid` supplies the number.',
  ),
  'type-unknown': error(
    'A type is unknown, or SYNTAX is missing.',
    'With keep-going the type is `binary`, and the description says what the MIB had.',
  ),
  'object-unknown': error(
    'INDEX, AUGMENTS or OBJECTS names something unknown, or something of the wrong kind.',
    'With keep-going it becomes a `binary` leaf, or the row becomes a list without a key.',
  ),
  'definition-cycle': error(
    'An OID, a type or a chain of AUGMENTS depends on itself.',
    'With keep-going it is treated as unknown.',
  ),
  'sppi-format': error(
    'The format is `smiv2`, `smiv1` or `sming`, and the module is a policy module (PIB). It would need new objects and types to become a MIB.',
    'Choose another format. With keep-going it is written, but it is not a legal MIB.',
  ),
  'module-conflict': error(
    'Two inputs declare the same module, and their dates do not tell which is newer. The copy that mib2yang drops has definitions that the other lacks.',
    'Translate the two files apart, or give one of the modules another name.',
  ),
  'cache-conflict': error(
    'You are adding a module to the module cache, and the cache or another input has a different text with the same name and revision. Differences in layout and comments do not count.',
    'Add only one of the files, or use replace to overwrite the cached text. Keep-going stores the copy that a translation would use, unless the cache has one.',
  ),
  'cache-name-too-long': error(
    'The name of a module is too long for the module cache.',
    'Give the module as an input or on the search path instead.',
  ),
  'output-stale': error(
    '`--check` found a file that differs from what would be written.',
    'Run the same command without `--check`.',
  ),
  'output-missing': error(
    '`--check` did not find a file that would be written.',
    'Run the same command without `--check`.',
  ),
  'output-left-over': error(
    'The output folder has a file of this format that no input produces.',
    'Run the same command with `--prune` and without `--check`. That run names each file that it removes. It keeps a file, with a warning, if nothing in the file shows that mib2yang wrote it, if you gave `--module`, if an input could not be read, or if `data --yang-dir` may have written it. Inputs, and YANG with a namespace of its own, never count as left over.',
  ),
  'diagnostics-cut': error(
    'A module has more diagnostics than max-diagnostics.',
    'This diagnostic counts those that are not shown, and has the highest severity among them.',
  ),
};
