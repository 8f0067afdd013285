export interface Branch {
  readonly label: string;
  /** Asked for in the order of the lines. */
  children(): readonly Branch[];
}

/** Draws a tree of any depth. */
export function drawOutline(title: string, roots: readonly Branch[]): string {
  const lines = [title];
  const pending: { branch: Branch; margin: string; isLast: boolean }[] = [];
  const schedule = (branches: readonly Branch[], margin: string): void => {
    for (const [index, branch] of branches.toReversed().entries())
      pending.push({ branch, margin, isLast: index === 0 });
  };
  schedule(roots, '  ');
  for (let next = pending.pop(); next; next = pending.pop()) {
    lines.push(`${next.margin}+--${next.branch.label}`);
    schedule(next.branch.children(), `${next.margin}${next.isLast ? ' ' : '|'}  `);
  }
  return `${lines.join('\n')}\n`;
}
