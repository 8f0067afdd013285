/** What the values of a walk show about how it was printed. It settles a text that can be read in two ways. */

export class Evidence {
  /** Some string is printed in hex, so the walk was not made with -Oa. */
  hasHexStrings = false;
  /** Some string in quotes has dots where its type suggests other octets. */
  hasHiddenOctets = false;
  private readonly applied = new Set<string>();
  private readonly ignored = new Set<string>();

  /** A scope is a name for some objects, such as those of one module. */
  noteHint(scopes: readonly string[], wasApplied: boolean): void {
    for (const scope of scopes) (wasApplied ? this.applied : this.ignored).add(scope);
  }

  /** Whether hints were applied, by the first scope whose values agree on that. */
  hintWasApplied(scopes: readonly string[]): boolean | undefined {
    const settled = scopes.find((scope) => this.applied.has(scope) !== this.ignored.has(scope));
    return settled === undefined ? undefined : this.applied.has(settled);
  }

  wasEverApplied(scope: string): boolean {
    return this.applied.has(scope);
  }

  /** With -Oa, Net-SNMP prints a dot for each octet that is no character. */
  get dotsHideOctets(): boolean {
    return this.hasHiddenOctets && !this.hasHexStrings;
  }
}
