/** Prints the tree diagram of RFC 8340. */
import { childOf, childrenOf, type Statement, type YangModule } from './statement.js';

const STATUS_MARKS: Readonly<Record<string, string>> = { deprecated: 'x', obsolete: 'o' };

interface Inherited {
  readonly config: boolean;
  readonly status: string;
  /** The node's path, as an augment would name it. */
  readonly path: string;
}

class TreePrinter {
  readonly lines: string[] = [];
  /** Augments of this module's own nodes, which are shown in place. */
  private readonly localAugments = new Map<string, Statement[]>();

  constructor(private readonly prefix: string) {}

  /** False if the target is in another module. */
  takeAugment(augment: Statement): boolean {
    if (!augment.argument.startsWith(`/${this.prefix}:`)) return false;
    this.localAugments.set(augment.argument, [...(this.localAugments.get(augment.argument) ?? []), augment]);
    return true;
  }

  printChildren(parent: Statement, margin: string, inherited: Inherited): void {
    const holders = [parent, ...(this.localAugments.get(inherited.path) ?? [])];
    const children = holders.flatMap((holder) => {
      const status = childOf(holder, 'status')?.argument ?? inherited.status;
      return childrenOf(holder, 'container', 'list', 'leaf').map((node) => ({ node, status }));
    });
    const keys = childOf(parent, 'key')?.argument.split(' ') ?? [];
    const width = children.reduce((widest, { node }) => Math.max(widest, node.argument.length + 1), 0);
    children.forEach(({ node, status }, index) => {
      const name =
        node.keyword === 'leaf'
          ? `${node.argument}${keys.includes(node.argument) ? '' : '?'}`.padEnd(width + 3)
          : node.argument;
      this.printNode(node, name, margin, index === children.length - 1, { ...inherited, status });
    });
  }

  printNode(node: Statement, name: string, margin: string, isLast: boolean, inherited: Inherited): void {
    const config = inherited.config && childOf(node, 'config')?.argument !== 'false';
    const status = childOf(node, 'status')?.argument ?? inherited.status;
    const flags = node.keyword === 'notification' ? '-n' : config ? 'rw' : 'ro';
    const key = childOf(node, 'key');
    const tail = node.keyword === 'list' ? `*${key ? ` [${key.argument}]` : ''}` : this.typeOf(node);
    this.lines.push(`${margin}${STATUS_MARKS[status] ?? '+'}--${flags} ${name}${tail}`);
    if (node.keyword === 'leaf') return;
    this.printChildren(node, `${margin}${isLast ? ' ' : '|'}  `, {
      config,
      status,
      path: `${inherited.path}/${this.prefix}:${node.argument}`,
    });
  }

  /** A leafref shows its path, with a prefix only where the module changes (section 2.6). */
  private typeOf(node: Statement): string {
    const type = childOf(node, 'type');
    const path = type && childOf(type, 'path');
    if (!path) return type?.argument ?? '';
    let current = this.prefix;
    const short = path.argument.replace(/([^/]+):/g, (qualifier, prefix: string) => {
      if (prefix === current) return '';
      current = prefix;
      return qualifier;
    });
    return `-> ${short}`;
  }
}

/** `isConfig` says what the nodes of an augment inherit from a target in another module. */
export function printTree({ name, root }: YangModule, isConfig: (augment: Statement) => boolean): string {
  const printer = new TreePrinter(childOf(root, 'prefix')?.argument ?? '');
  const { lines } = printer;
  const top = { config: true, status: 'current', path: '' };
  const foreignAugments = childrenOf(root, 'augment').filter((augment) => !printer.takeAugment(augment));
  lines.push(`module: ${name}`);
  printer.printChildren(root, '  ', top);
  for (const augment of foreignAugments) {
    lines.push('', `  augment ${augment.argument}:`);
    printer.printChildren(augment, '    ', { ...top, config: isConfig(augment) });
  }
  const notifications = childrenOf(root, 'notification');
  if (notifications.length > 0) lines.push('', '  notifications:');
  notifications.forEach((node, index) => {
    printer.printNode(node, node.argument, '    ', index === notifications.length - 1, { ...top, config: false });
  });
  return `${lines.join('\n')}\n`;
}
