/** Reports each statement that the lifting has not used, unless it is known to mean nothing to a MIB. */
import { quote } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { suggest } from '../../translator/model/namespace.js';
import { ARGUMENT_NAMES } from '../../translator/yang/keywords.js';
import type { ReadStatement } from '../../translator/yang/read.js';
import { EXTENSION_ARGUMENTS, EXTENSION_MODULES, localName, TAILF, used, type YangModule } from './yang-module.js';

/** By the keyword of the parent. Our own YANG has a description in a range, and repeats a status on containers. */
const MEANS_NOTHING: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    module: ['yang-version', 'namespace', 'extension'],
    import: ['revision-date', 'description', 'reference'],
    extension: ['argument', 'status', 'description', 'reference'],
    argument: ['yin-element'],
    range: ['description'],
    container: ['status'],
    augment: ['status'],
  }),
);
/** These say what holds without them. */
const DEFAULTS = ['status current', 'mandatory false', 'min-elements 0', 'max-elements unbounded', 'ordered-by system'];
/** ConfD's other extensions steer its database and its command line. */
const TAILF_WITH_MEANING = /^(?:snmp-|action$|symlink$|value-length$)/;
/** To lose one of these is to lose nodes. */
const DEFINES_NODES =
  /^(?:container|list|leaf|leaf-list|choice|case|uses|anyxml|anydata|augment|deviation|include|rpc|action|notification)$/;
const IN_A_COPY =
  /^(?:type|path|range|length|pattern|enum|value|bit|position|units|config|status|description|reference)$/;

/** A key or a notification repeats a leaf that is defined elsewhere. Only what a translation puts there is passed over. */
export function useAsCopy(module: YangModule, copy: ReadStatement): void {
  used(copy);
  const isLeafref = copy.children.some(({ keyword }) => keyword === 'path');
  for (const child of copy.children) {
    const isOfSmi = module.isOf(child, EXTENSION_MODULES) && Object.hasOwn(EXTENSION_ARGUMENTS, localName(child));
    const isOid = module.isOf(child, TAILF) && localName(child) === 'snmp-oid';
    if (isLeafref ? child.keyword === 'path' : isOfSmi || isOid || IN_A_COPY.test(child.keyword))
      useAsCopy(module, child);
  }
}

function meansNothing(module: YangModule, statement: ReadStatement, parent: ReadStatement): boolean {
  const { keyword, argument } = statement;
  if (!module.isOf(statement, TAILF))
    return MEANS_NOTHING.get(parent.keyword)?.includes(keyword) || DEFAULTS.includes(`${keyword} ${argument}`);
  const name = localName(statement);
  const repeatsName = /^snmp-(?:mib-module-)?name$/.test(name) && argument.split(':').at(-1) === parent.argument;
  return repeatsName || !TAILF_WITH_MEANING.test(name);
}

/** Undefined if the statement may be valid YANG. */
function faultOf(module: YangModule, statement: ReadStatement): string | undefined {
  const { keyword } = statement;
  const name = localName(statement);
  if (/^[@#]/.test(keyword)) return 'is not part of YIN here';
  if (name === keyword)
    return ARGUMENT_NAMES.has(name) ? undefined : `is no statement of YANG${suggest(name, [...ARGUMENT_NAMES.keys()])}`;
  if (module.homeOf(statement) === undefined) return 'has a prefix that no import gives';
  if (!module.isOf(statement, EXTENSION_MODULES) || Object.hasOwn(EXTENSION_ARGUMENTS, name)) return undefined;
  return `is no extension of ${module.homeOf(statement)}${suggest(name, Object.keys(EXTENSION_ARGUMENTS))}`;
}

const shown = ({ keyword, argument }: ReadStatement): string => quote(`${keyword} ${argument}`.trim());

export function reportUnused(module: YangModule): void {
  const { findings } = module.builder;
  const ignored: { statement: ReadStatement; parent: ReadStatement }[] = [];
  const visit = (parent: ReadStatement): void => {
    for (const statement of parent.children) {
      if (statement.fate === 'reported') continue;
      if (statement.fate === 'used' || meansNothing(module, statement, parent)) {
        // What an unused extension holds is its own affair (RFC 7950 section 6.3.1).
        if (statement.fate === 'used' || ARGUMENT_NAMES.has(statement.keyword)) visit(statement);
        continue;
      }
      const fault = faultOf(module, statement);
      const advice = 'correct it, or use keep-going to go on without it';
      if (fault) findings.add('not-lifted', statement.at, `${shown(statement)} ${fault}; ${advice}`);
      else if (DEFINES_NODES.test(statement.keyword)) module.leaveOut(statement, 'has no counterpart in the SMI here');
      else ignored.push({ statement, parent });
    }
  };
  visit(module.root);
  // A device's module may have the same statement on each of a thousand leaves.
  for (const [{ statement, parent }, ...alike] of groupBy(ignored, (each) => each.statement.keyword).values()) {
    const more = alike.length > 0 ? `, as are ${alike.length} more with this keyword` : '';
    const message = `${shown(statement)} in ${shown(parent)} has no place in a MIB and is left out${more}`;
    findings.add('lifted-inexactly', statement.at, message);
  }
}
