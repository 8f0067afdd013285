/** After a failure nothing more is started, and what has started is waited for. */
export async function mapSeveralAtOnce<Item, Result>(
  items: readonly Item[],
  atOnce: number,
  map: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const failures: unknown[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [position, item] of queue) {
      if (failures.length > 0) return;
      results[position] = await map(item);
    }
  };
  await Promise.all(Array.from({ length: atOnce }, () => work().catch((error) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
  return results;
}
