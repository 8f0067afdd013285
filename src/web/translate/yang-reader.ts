/** Reads the service's YANG back into statements, for the schema tree. */

export interface YangNode {
  readonly keyword: string;
  readonly argument: string;
  readonly children: YangNode[];
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|[{};]|[^\s{};"']+/g;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t' };
const TOKENS_BETWEEN_PAUSES = 40_000;

function unquote(text: string, token: string, at: number): string {
  if (token[0] !== '"') return token[0] === "'" ? token.slice(1, -1) : token;
  const margin = token.includes('\n') ? `\n${' '.repeat(at - text.lastIndexOf('\n', at))}` : '\n';
  return token
    .slice(1, -1)
    .replaceAll(margin, '\n')
    .replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

/** Pauses now and then, so that the page answers while a large module is read. */
export async function readYang(text: string): Promise<YangNode | undefined> {
  const open: YangNode[] = [{ keyword: '', argument: '', children: [] }];
  let words: string[] = [];
  let count = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (++count % TOKENS_BETWEEN_PAUSES === 0) await new Promise((resume) => setTimeout(resume));
    if (token === '}') {
      open.pop();
    } else if (token === '{' || token === ';') {
      const node = { keyword: words[0] ?? '', argument: words[1] ?? '', children: [] };
      open.at(-1)?.children.push(node);
      if (token === '{') open.push(node);
      words = [];
    } else {
      words.push(unquote(text, token, index));
    }
  }
  return open[0]?.children[0];
}
