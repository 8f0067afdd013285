/** YANG's keywords, each with the name that its argument has in YIN (RFC 7950 section 13.1). */

const KEYWORDS_BY_ARGUMENT = {
  name: `action anydata anyxml argument base bit case choice container enum extension feature grouping identity
    if-feature leaf leaf-list list module notification rpc submodule type typedef units uses`,
  value: `config default deviate error-app-tag error-message fraction-digits key length mandatory max-elements
    min-elements modifier ordered-by path pattern position prefix presence range require-instance status value
    yang-version yin-element`,
  text: 'contact description organization reference',
  module: 'belongs-to import include',
  'target-node': 'augment deviation refine',
  condition: 'must when',
  date: 'revision revision-date',
  uri: 'namespace',
  tag: 'unique',
  '': 'input output',
};

export const ARGUMENT_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries(KEYWORDS_BY_ARGUMENT).flatMap(([name, keywords]) =>
    keywords.split(/\s+/).map((keyword) => [keyword, name] as const),
  ),
);
