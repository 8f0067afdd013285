/** Lists whose items commas or bars separate. */
import { quote } from '../../diagnostics/findings.js';
import type { Matched } from '../grammar/plan.js';
import type { List, Plan, Reader, Recover } from '../grammar/reader.js';

export type Separator = Plan<'comma' | 'bar' | 'semicolon'>;

export function isContent<Item extends Matched>(item: Item): item is Exclude<Item, Separator> {
  return item.rule !== 'comma' && item.rule !== 'bar' && item.rule !== 'semicolon';
}

export function reportExtraSeparator({ findings, tokens }: Reader, token: number): void {
  findings.add('separator-extra', tokens.start(token), `extra ${quote(tokens.slice(token))}, ignored`);
}

/** Visits the items between the separators, and reports separators that are missing or too many. */
export function eachSeparated<Item extends Matched>(
  reader: Reader,
  list: List<Item>,
  visit: (item: Exclude<Item, Separator>) => void,
  recover?: Recover,
): void {
  const { findings } = reader;
  /** The separator that no item has followed yet. */
  let pending: number | undefined;
  let isAfterItem = false;
  const visitAny = (item: Item): void => {
    if (isContent(item)) {
      if (isAfterItem)
        findings.add(
          'separator-missing',
          reader.at(item),
          `a separator is missing before ${quote(reader.source(item))}`,
        );
      pending = undefined;
      isAfterItem = true;
      visit(item);
      return;
    }
    if (!isAfterItem) reportExtraSeparator(reader, reader.token(item));
    else if (item.rule === 'comma' && list.rule === 'Ranges')
      findings.add('mark-misspelt', reader.at(item), "',' is read as '|'");
    pending = isAfterItem ? reader.token(item) : undefined;
    isAfterItem = false;
  };
  const startAfresh: Recover | undefined =
    recover &&
    ((fault) => {
      pending = undefined;
      isAfterItem = false;
      recover(fault);
    });
  reader.each(list, visitAny, startAfresh);
  if (pending !== undefined) reportExtraSeparator(reader, pending);
}
