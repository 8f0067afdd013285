/** Paths to data nodes, as instance identifiers (RFC 7951 section 6.11) and as RESTCONF's URLs (RFC 8040 section 3.5.3). */

export interface KeyValue {
  /** Undefined in a URL, which gives the keys in their order. */
  readonly name: string | undefined;
  readonly value: string;
  /** gNMI's `*` without quotes, which stands for every value. */
  readonly isWildcard?: boolean;
}

export interface PathStep {
  /** Its own, or that of the step before it. */
  readonly module: string;
  readonly name: string;
  readonly keys: readonly KeyValue[];
}

const NAME = String.raw`[A-Za-z_][\w.-]*`;
/** gNMI leaves out the quotes, and puts a backslash before `]` and `\`. */
const PREDICATE = String.raw`\[ *(?:${NAME}:)?(${NAME}) *=(?: *'([^']*)' *| *"([^"]*)" *|((?:\\.|[^\]\\'"])*))\]`;
const PREDICATES = new RegExp(PREDICATE, 'g');
const STEP = new RegExp(`/(?:(${NAME}):)?(${NAME})(?:=([^/]*)|((?:${PREDICATE})*))`, 'gy');
const START = new RegExp(`^(?:/|${NAME}:[A-Za-z_/])`);
/** gNMI may name the module before the path, as its origin. */
const ORIGIN = new RegExp(`^/?(${NAME}):(?=/)`);

/** The first slash may be missing, as after that of a URL. */
export const looksLikePath = (text: string): boolean => START.test(text);

/** The service has decoded its URL already, so a percent sign that starts no escape stands for itself. */
function unescaped(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

function keysOf(inOrder: string | undefined, predicates: string): KeyValue[] {
  if (inOrder !== undefined) return inOrder.split(',').map((value) => ({ name: undefined, value: unescaped(value) }));
  return [...predicates.matchAll(PREDICATES)].map(([, name, single, double, bare = '']) => ({
    name,
    value: single ?? double ?? bare.trim().replace(/\\([\]\\])/g, '$1'),
    isWildcard: bare.trim() === '*',
  }));
}

/** Undefined if the text is no path, or if its first step has no module. */
export function parsePath(text: string): PathStep[] | undefined {
  const origin = ORIGIN.exec(text)?.[1];
  const path = text
    .replace(ORIGIN, '')
    .replace(/^\/?(?:restconf\/data\/)?/, '/')
    .replace(/\/$/, '');
  const steps: PathStep[] = [];
  let length = 0;
  for (const [step, module = steps.at(-1)?.module ?? origin, name = '', inOrder, predicates = ''] of path.matchAll(
    STEP,
  )) {
    if (module === undefined) return undefined;
    steps.push({ module, name, keys: keysOf(inOrder, predicates) });
    length += step.length;
  }
  return length > 0 && length === path.length ? steps : undefined;
}
