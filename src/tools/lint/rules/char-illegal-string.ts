import { quote } from '../../../translator/diagnostics/findings.js';
import { documentationOf } from '../../../translator/smi/ast.js';
import { allSections, ownDefinitions } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.1.1 */
export const charIllegalString: Rule = (module, report) => {
  const { header, syntax } = module;
  const documented = [...syntax.definitions.map(documentationOf), ...allSections(module)];
  const texts = [
    header?.organization,
    header?.contactInfo,
    ...(header?.revisions ?? []).map(({ description }) => description),
    ...documented.flatMap(({ description, reference }) => [description, reference]),
    ...ownDefinitions(module).map(({ units }) => units),
  ];
  for (const word of texts) {
    const character = word?.text.match(/\P{ASCII}/u)?.[0];
    if (word && character)
      report('char-illegal-string', word.at, `this text holds ${quote(character)}, which is not ASCII`);
  }
};
