/** The module as SMIv1: RFC 3584 section 2.1 backwards. What SMIv1 cannot say stays as SMIv2 in comments. */
import { isLeaf, isStructured, type Module, type NamedType, type OidNode } from '../../../translator/model/model.js';
import { isLanguageModule, isPartOfLanguage } from '../../../translator/model/standard-names.js';
import { isConformance } from '../../../translator/smi/ast.js';
import type { OutputFormat, Rendering } from '../format.js';
import { refusalOfPib } from '../not-for-pibs.js';
import { block, clause, documentation, oidValue, quoted } from '../smiv2/clauses.js';
import { Smiv2Writer } from '../smiv2/print.js';
import { comment, Losses } from './losses.js';
import { lacksColumns, ObjectWriter } from './objects.js';
import { has64Bits, isOmitted, SmiV1Symbols } from './symbols.js';
import { trap } from './traps.js';

class Smiv1Writer {
  readonly symbols: SmiV1Symbols;
  readonly losses = new Losses();
  private readonly smiV2: Smiv2Writer;
  private readonly objects: ObjectWriter;

  constructor(module: Module) {
    this.symbols = new SmiV1Symbols(module);
    this.smiV2 = new Smiv2Writer(module);
    this.objects = new ObjectWriter(this.symbols, this.losses, this.smiV2.sequenceNames);
  }

  type(named: NamedType): string {
    const { symbols, losses } = this;
    const { type, displayHint, definition } = named;
    if (has64Bits(type)) {
      losses.omit(named);
      return comment(this.smiV2.convention(named));
    }
    const isConvention = definition.kind === 'TEXTUAL-CONVENTION' || displayHint !== undefined;
    if (isConvention) losses.note('convention', named);
    return block(
      `${symbols.define(named)} ::= ${symbols.syntax(type)}`,
      this.objects.labelRemark(named),
      isConvention &&
        comment(block(clause('DISPLAY-HINT', displayHint && quoted(displayHint.text)), ...documentation(named))),
    );
  }

  /** With the names that had to be added for it. */
  node(node: OidNode): string {
    const text = this.definition(node);
    return [...this.symbols.takeAdded(), text].join('\n\n');
  }

  private definition(node: OidNode): string {
    const { symbols, losses, smiV2 } = this;
    const { kind, definition, description } = node;
    if (kind === 'notification') return trap(node, symbols, losses);
    if (isOmitted(node)) {
      losses.omit(node);
      return comment(smiV2.node(node));
    }
    const isTabular = kind === 'table' || kind === 'row';
    if (isTabular ? !lacksColumns(node) : isLeaf(node)) return this.objects.object(node);
    const assignment = `${symbols.define(node)} OBJECT IDENTIFIER ${oidValue(symbols, node)}`;
    if (kind === 'node' && !description) return assignment;
    losses.note(isTabular ? 'emptyTable' : isConformance(definition.kind) ? 'conformance' : 'identity', node);
    return block(assignment, comment(node === node.module.identity ? smiV2.identity(node) : smiV2.node(node)));
  }
}

function renderSmiV1(module: Module): Rendering {
  const { name, syntax } = module;
  // SMIv1's own definition is in notation that no other module may use.
  if (isLanguageModule(name) && !name.startsWith('SNMPv2-')) {
    const text = `${syntax.source.text.slice(syntax.at, syntax.end)}\n`;
    return { name, findings: [], imports: [], supportModules: [], print: () => text };
  }
  const writer = new Smiv1Writer(module);
  const body = [
    ...module.types.filter((named) => !isStructured(named.type) && !isPartOfLanguage(named)),
    ...module.nodes.filter(({ oid }) => oid !== undefined),
  ]
    .sort((a, b) => a.definition.at - b.definition.at)
    .map((entry) => ('oid' in entry ? writer.node(entry) : writer.type(entry)));
  const { symbols, losses } = writer;
  const parts = [symbols.header(), ...symbols.importsClause(), ...body, 'END'];
  return {
    name,
    findings: [...refusalOfPib(module, 'SMIv1'), ...symbols.findings.list, ...losses.findings()],
    imports: [],
    // By name, because the source need not import RFC1213-MIB. A compiler has the modules that define SMIv1.
    supportModules: symbols.importedModules().filter((imported) => !isLanguageModule(imported)),
    print: () => `${parts.join('\n\n')}\n`,
  };
}

export const smiv1: OutputFormat = { ending: '.smiv1', mediaType: 'text/plain', render: renderSmiV1 };
