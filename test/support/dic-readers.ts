/** Reads the format `python` in the ways of the programs that use it. */
import { spawnSync } from 'node:child_process';

const withoutTrailingCommas = (json) => json.replace(/("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g, '$1');

/** Logstash's Java plugin makes JSON of it, with comments and trailing commas. */
export function readAsLogstashJava(text) {
  const json = text
    .slice(text.indexOf('MIB = ') + 'MIB = '.length)
    .replace(/: \(|\),\n|"""(.*?)"""/gs, (token, prose) =>
      prose === undefined ? token.replace('(', '[').replace(')', ']') : JSON.stringify(prose),
    );
  return JSON.parse(withoutTrailingCommas(json.replace(/("(?:\\.|[^"\\])*")|#.*/g, '$1')));
}

/** Logstash's Ruby plugin makes Ruby of it. This takes only Ruby's literals, so it throws where Ruby would run code. */
export function readAsLogstashRuby(text) {
  const ruby = text.replaceAll(':', '=>').replaceAll('(', '[').replaceAll(')', ']');
  const literal = (adjacent) => {
    const parts = adjacent.match(/"(?:\\.|[^"\\])*"/g).map((part) => part.slice(1, -1));
    if (parts.some((part) => /#[{$@]/.test(part))) throw new Error(`Ruby would interpolate in ${adjacent}`);
    return `"${parts.join('').replaceAll('\n', '\\n').replaceAll('\t', '\\t')}"`;
  };
  const json = ruby
    .slice(ruby.indexOf('MIB =') + 'MIB ='.length)
    .replace(/((?:"(?:\\.|[^"\\])*")+)|#.*|=>/g, (token, strings) =>
      strings ? literal(strings) : token === '=>' ? ':' : '',
    );
  return JSON.parse(withoutTrailingCommas(json));
}

/** Each part must be one literal. */
function evaluate(parts) {
  const program = 'import ast, json, sys; print(json.dumps([ast.literal_eval(part) for part in json.load(sys.stdin)]))';
  const { stdout, stderr } = spawnSync('python3', ['-X', 'utf8', '-W', 'error', '-c', program], {
    input: JSON.stringify(parts),
    encoding: 'utf8',
  });
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const readAsPython = (text) => evaluate([text.slice(text.indexOf('\nMIB = ') + '\nMIB = '.length)])[0];

/** Zenoss makes the strings raw, and runs what follows each `MIB = {`. */
export function readAsZenoss(text) {
  const [, ...parts] = text.replace(/(:\s*)"/g, '$1r"').split('MIB = {');
  return evaluate(parts.map((part) => `{${part}`));
}
