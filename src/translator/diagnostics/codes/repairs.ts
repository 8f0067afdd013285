/** The source breaks a rule, its intent is plain, and nothing is lost; or a name had to change. */
import { warning } from './entry.js';

export const REPAIRS = {
  'encoding-guessed': warning(
    'The file is neither UTF-8 nor UTF-16.',
    'mib2yang guesses among GBK, Big5, Shift-JIS, EUC-JP, EUC-KR, Windows-1251 and KOI8-R, and otherwise takes Windows-1252. Set `encoding` to override the guess.',
  ),
  'wrapper-removed': warning(
    "The text is mixed with HTML, colour codes or Markdown's escapes and code fences, has NULs in a string, or has a number or mark on every line.",
    'They are removed. Positions still point into the file as given.',
  ),
  'page-break-removed': warning(
    'The footer and header of a page, as RFCs, drafts and manuals have them, interrupt the module.',
    'Those lines are removed, and each place gets a warning.',
  ),
  'module-name-missing': warning(
    'The header `DEFINITIONS ::= BEGIN` has no module name before it.',
    'The module takes the name of its file.',
  ),
  'character-replaced': warning(
    'A string holds a character that YANG or XML forbids.',
    'It becomes a space if it is white space, and U+FFFD otherwise.',
  ),
  'lifted-inexactly': warning(
    'A YANG input does not hold something that its MIB had, such as the name of a row, or holds what a MIB cannot, such as `must`.',
    'The message says what is used instead, or left out. Use the MIB if you have it.',
  ),
  'not-in-format': warning(
    'In the formats `python` and `xml`: the structure that smidump gave them has no place for the clauses of AGENT-CAPABILITIES, the alternatives of a CHOICE, a type in an INDEX, or a MODULE-IDENTITY without an OID.',
    'The rest is written. The format `json` has all of it.',
  ),
  'comment-closed-early': warning(
    'A second `--` ends a comment, and what follows on the line makes no sense as code.',
    'The comment runs to the end of the line.',
  ),
  'comment-foreign': warning(
    'A comment is written as `/* */`, `//`, `#`, or with a typographic dash.',
    'It is read as a comment.',
  ),
  'quote-stray': warning(
    'A string holds a quote, or text follows its closing quote.',
    'The string ends where code starts again.',
  ),
  'quote-missing': warning(
    'A string lacks its opening quote, its closing quote, or both.',
    'The string starts after its keyword, or ends before the next line that is code.',
  ),
  'string-holds-definition': warning(
    'A DESCRIPTION runs through the end of its definition, into the DESCRIPTION of the next.',
    'That is legal, so it stays text. If two quotes are missing, add them.',
  ),
  'quote-in-comment': warning(
    'A comment follows a string on its line, and seems to hold the rest of that string, as in `"use "--" here"`.',
    'That is legal, so the string ends at its second quote. To keep the rest, use single quotes inside the string.',
  ),
  'name-quoted': warning('A name, a status or an access value stands in quotes.', 'It is read without them.'),
  'mark-missing': warning(
    'A brace, a parenthesis or the `::=` before an OID value is missing.',
    'The definition is read as if it were there.',
  ),
  'mark-extra': warning(
    'A brace or a parenthesis is doubled, closes nothing, or encloses the clauses of a macro.',
    'It is skipped.',
  ),
  'quote-typographic': warning('A typographic quote opens or closes a string.', 'It is read as a straight one.'),
  'mark-misspelt': warning(
    'Punctuation is mistyped: `:=`, `=`, `...`, a full-width bracket, a dash for a minus or for `..`, a comma for `|`, a limit like `65,535`, or braces around a trap number.',
    'It is read as the intended punctuation.',
  ),
  'separator-missing': warning('A comma, bar or semicolon is missing.', 'The list is read as if it were there.'),
  'separator-extra': warning('A comma, bar or semicolon is doubled, trailing or out of place.', 'It is skipped.'),
  'text-ignored': warning(
    'Stray words appear between definitions, labels or imports, or a line such as `name OBJECT-TYPE` has no clauses.',
    'They are skipped, as a comment would be.',
  ),
  'keyword-case': warning(
    'A keyword is in the wrong letter case, is misspelt by a letter or two, or has a space for its hyphen.',
    'It is read as the keyword.',
  ),
  'keyword-missing': warning(
    'An OID assignment lacks OBJECT IDENTIFIER, an object lacks OBJECT-TYPE, or a type lacks `::=`.',
    'It is read as if that were there.',
  ),
  'clause-missing': warning(
    'A clause that the macro requires is missing.',
    'The YANG lacks that statement; a missing STATUS is current.',
  ),
  'clause-repeated': warning(
    'A clause is given twice.',
    'Equal values count once, and texts are joined. A second LAST-UPDATED is read as a REVISION.',
  ),
  'clause-misplaced': warning(
    'A clause is out of order, or belongs to another macro.',
    'It is read all the same. A DISPLAY-HINT outside a TEXTUAL-CONVENTION counts like one from the option `hint`.',
  ),
  'value-misspelt': warning(
    'A STATUS or access value is misspelt or in the wrong case.',
    'It is read as the nearest value.',
  ),
  'versions-mixed': warning('A module mixes SMIv1 and SMIv2 forms.', 'Both are read.'),
  'defval-form': warning('DEFVAL lacks its braces, or does not hold exactly one value.', 'It is kept as written.'),
  'date-malformed': warning(
    'A date is not of the form `YYYYMMDDHHMMZ`, or no such day exists.',
    'The nearest real date is used. A value that is not a date at all goes into the description, together with the text of its revision.',
  ),
  'syntax-untranslated': warning(
    'There is a syntax fault in a part that is not translated: the header, a SEQUENCE, a group or a compliance.',
    'That part is skipped.',
  ),
  'end-missing': warning(
    'END is missing after a complete definition, and nothing suggests that the file was cut off.',
    'The module ends with the file.',
  ),
  'end-early': warning('Definitions follow straight after END.', 'They are read as part of the module.'),
  'text-after-end': warning(
    'A definition appears in the text after the module.',
    'It is not part of the module and is not translated.',
  ),
  'module-identity-repeated': warning(
    'A module has a second MODULE-IDENTITY.',
    'It becomes an alias with its description.',
  ),
  'bad-identifier-case': warning(
    'The name of an object starts with a capital letter, or the name of a type starts with a lower-case letter.',
    'The name is kept.',
  ),
  'name-irregular': warning(
    'A name or label holds an underscore, a space or punctuation, or starts with a digit.',
    'It is kept where YANG allows it.',
  ),
  'name-case': warning('A name is used with different letter case from its definition.', 'The definition is used.'),
  'name-changed': warning(
    'A name is already taken, or is not valid in the output format. In the format `python`, a name is also taken if its dictionary has that key already.',
    'It gets a suffix such as `_2`, or `_` in place of each character that YANG forbids.',
  ),
  'library-unloadable': warning(
    'The YANG library lacks imports that were not written, or lists deviations that cannot load together.',
    'It lists what was written all the same.',
  ),
  'option-ignored': warning(
    'An option means nothing for the chosen format, or an entry of `ignore` has no effect, for example because its error is gone.',
    'The output is the same as without it.',
  ),
  'name-not-needed': warning(
    'A name cannot be resolved, but the translation does not need it. Or an option such as `hint` names something that its module lacks.',
    'Nothing changes.',
  ),
  'identifier-redefined': warning(
    'A name is defined twice, or both imported and defined.',
    'An identical repeat counts once. Otherwise both are kept, and each use refers to the last definition before it.',
  ),
  'identifier-basetype-redefined': warning(
    'A module has its own copy of a base type such as Counter32.',
    'The typedef is kept, but references to it get the standard type.',
  ),
  'import-missing': warning(
    'A symbol is used but not imported.',
    'mib2yang looks for it in the standard module that defines it, then in the modules that are imported directly or indirectly, and then in the other inputs. It does not search the path or the module cache. If several inputs define the symbol, it does not guess: an error lists them, and you add the import.',
  ),
  'import-wrong-module': warning(
    'A symbol is imported from a module that does not define it.',
    'It is taken from the module that the named module imports it from, from its standard module, or from another imported module.',
  ),
  'module-renamed': warning(
    'An import uses an old or misspelt name of a standard module, such as `RFC1212`.',
    'The standard module is used.',
  ),
  'module-not-needed': warning(
    'An imported module is missing, but the translation does not need it.',
    'Nothing changes.',
  ),
  'object-identifier-not-prefix': warning(
    'An OID value has a bare name after its first arc.',
    'The OID starts at the last such name, and what comes before that name is ignored.',
  ),
  'restriction-form': warning(
    'A restriction has the wrong form for its type, such as a range for a size.',
    'It is read as the form that fits.',
  ),
  'subtype-illegal': warning(
    'A restriction means nothing for its type, such as SIZE on an integer.',
    'It is skipped, so no value is refused.',
  ),
  'range-min-max': warning('A range uses MIN or MAX.', 'The limit of the type is used.'),
  'range-limit-unknown': warning(
    'A limit of a range or size names an object, or a constant that is not known.',
    'The limit of the type is used, so no value is refused.',
  ),
  'asn1-untranslated': warning(
    'A module uses plain ASN.1 that YANG has nothing for: a constant, ANY, NULL, or a SEQUENCE that describes a message.',
    'A constant is replaced by its value in ranges and sizes. ANY and NULL become `binary`. The SEQUENCE is left out.',
  ),
  'range-exchanged': warning('A range has its limits the wrong way round.', 'They are exchanged.'),
  'range-overlap': warning('Ranges overlap.', 'They are merged.'),
  'range-bounds': warning(
    'A range or size is wider than its type.',
    'An integer gets the smallest of `int32`, `uint32`, `int64` and `uint64` that holds the range. No value that the MIB allows is refused.',
  ),
  'label-repeated': warning(
    'Two labels have the same value.',
    'The first is used, and its description names the other.',
  ),
  'label-out-of-range': warning(
    'A label has a value that does not fit in a signed 32-bit integer.',
    'The type is a union that allows the number, and names the label in a description.',
  ),
  'hint-invalid': warning(
    'The DISPLAY-HINT of an octet string breaks RFC 2579 section 3.1, or that of an object is for another kind of type.',
    'With a broken hint, the type is a `string` with no length or pattern. A hint for another kind of type is ignored.',
  ),
  'choice-type': warning('A module uses CHOICE.', 'It becomes a `union`.'),
  'table-irregular': warning(
    'A table or row has the wrong SYNTAX, or its INDEX is in the wrong place.',
    'Its place in the OID tree decides what it is.',
  ),
  'row-missing': warning(
    'A table has no row, or is a SEQUENCE OF a plain type such as DisplayString.',
    'The table itself holds no value. The objects under it become scalars, with their OIDs.',
  ),
  'trap-with-oid': warning(
    'The value of a TRAP-TYPE is an OID, and not the number that RFC 1215 demands.',
    'The notification gets that OID. An agent may send it under another.',
  ),
  'trap-not-generic': warning(
    'A TRAP-TYPE has `ENTERPRISE snmp` and a number above 5, which no generic trap has.',
    "Its OID is `snmpTraps.(N+1)`, as for the generic traps. Name the vendor's own node in ENTERPRISE.",
  ),
  'index-undefined': warning(
    "An index object has no OBJECT-TYPE, but the row's SEQUENCE gives its type.",
    'The key is a leaf of that name and type.',
  ),
  'index-missing': warning('A row has neither INDEX nor AUGMENTS.', 'Its list has no key.'),
  'object-without-value': warning(
    'A notification lists something that is neither a scalar nor a column.',
    'It becomes a `binary` leaf.',
  ),
  'parent-ambiguous': warning(
    'The parent of a scalar has several names.',
    "The container gets the name that the scalar's OID value uses. RFC 6643 asks for failure here.",
  ),
  'oid-assumed': warning(
    'The OID of a name cannot be resolved, and `assumeOid` gives one.',
    'That OID is used for it and for everything under it.',
  ),
  'index-added': warning(
    'In the format `smiv2`: a row has a NetworkAddress in its INDEX, which SMIv2 lacks.',
    'It becomes an IpAddress, and mib2yang adds an index object before it that is always 1 (RFC 3584 section 2.1.1). That keeps the OIDs of the instances, and adds a key to the list in YANG.',
  ),
  'format-lacks-type': warning(
    'In the format `smiv1`: an object or a type has 64 bits, as Counter64 has.',
    'It becomes a comment, and is left out of SEQUENCE and VARIABLES. An SNMPv1 manager cannot read it (RFC 3584 section 4.2.2.1).',
  ),
  'format-lacks-feature': warning(
    'In the formats `smiv1` and `sming`: the module uses something else that the language cannot say.',
    'The nearest form is written, or a comment. The message says which.',
  ),
  'members-unknown': warning(
    'In the format `compliances`: a group or an object that a compliance statement names was not found.',
    'Its line has question marks. Put its module on the path.',
  ),
  'config-unreachable': warning(
    "With `writable`, in deviations or in the legacy profile: a writable column is in a list without a key, or in another module's list that stays read-only.",
    'It stays `config false`.',
  ),
  'capabilities-mismatch': warning(
    'With `capabilities`: a statement names a group, an object or a type that the supported module lacks.',
    'mib2yang ignores that clause. The statement may be for another revision of the module.',
  ),
  'deviation-foreign': warning(
    "In deviations: a writable column augments another module's list.",
    "These deviations include that module's, so load them instead of that module's. To load both, write them in one run with `together`.",
  ),
  'module-repeated': warning(
    'Two inputs declare the same module with different text.',
    'mib2yang uses the newer revision. If the revisions are the same, it prefers a file outside an archive, and then the longer text. `revisionInName` keeps both revisions.',
  ),
  'file-name-clash': warning(
    'The names of two outputs differ only in letter case.',
    'Both are written, but a disk that ignores case, as on Windows and macOS, keeps only one.',
  ),
  'file-skipped': warning(
    'A file in a folder or an archive holds no module. Or a file on the search path is binary, too large or unreadable. Or a hidden folder holds modules.',
    'It is skipped.',
  ),
  'patch-not-needed': warning(
    'A file already has what a patch changes in it.',
    'The file stays as it is. Remove the patch.',
  ),
  'patch-place-guessed': warning(
    'A hunk of a patch fits several places.',
    'It is applied at its own line, or at the only place that lacks the change. Make the patch with more context.',
  ),
  'patch-skipped': warning('A patch does not apply to the old side of a comparison.', 'That side is read without it.'),
  'accepted-unmatched': warning(
    'A line in the file of `diff --accept` matches none of the changes.',
    'It has no effect. `--write-accepted` removes it.',
  ),
  'cache-entry-damaged': warning(
    'An entry of the module cache fails its checksum.',
    'It is skipped. Add the module again to repair it.',
  ),
  'cache-not-written': warning(
    'A downloaded module could not be put into the module cache.',
    'This run uses it, and the next run downloads it again.',
  ),
  'fetch-failed': warning(
    'A module could not be downloaded, or the reply declares another one.',
    'The module counts as missing, unless a built-in outline can stand in for it.',
  ),
};
