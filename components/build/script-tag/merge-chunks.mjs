/** What one more request is taken to cost a page. */
const REQUEST_BYTES = 1000;

/**
 * Merges chunks until at most `count` are left, so that the whole kit takes few requests and one widget few spare bytes.
 * A chunk is `{ size, imports }`, by its name. Each of `pages` is `{ chunks, weight }`: what it asks for, and how much it counts.
 * Returns lists of names. No two of them import each other, since the order in which they ran would then be undefined.
 */
export function mergeChunks(chunks, pages, count) {
  const groups = new Set();
  const groupOf = new Map();
  for (const [name, { size }] of Object.entries(chunks)) {
    const group = { names: [name], size };
    groups.add(group);
    groupOf.set(name, group);
  }
  const sizeOf = (some) => some.reduce((sum, { size }) => sum + size, 0);

  /** Has each group know all that loads with it, itself included, and each page all that it loads. */
  function trace() {
    for (const group of groups)
      group.imports = new Set(
        group.names.flatMap((name) => chunks[name].imports.map((each) => groupOf.get(each))),
      );
    for (const group of groups) {
      group.loads = new Set([group]);
      for (const { imports } of group.loads) for (const each of imports) group.loads.add(each);
    }
    return pages.map(({ chunks: names, weight }) => ({
      loads: new Set(names.flatMap((name) => [...groupOf.get(name).loads])),
      weight,
    }));
  }

  const hasGroupBetween = (from, to) =>
    [...from.imports].some((each) => each !== from && each !== to && each.loads.has(to));

  /** The bytes that the pages which load `one` would gain by loading `other` too, less the requests that they would save. */
  function waste(one, other, loaded) {
    let sum = 0;
    for (const { loads, weight } of loaded.filter((page) => page.loads.has(one)))
      sum +=
        weight *
        (loads.has(other) ? -REQUEST_BYTES / 2 : sizeOf([...other.loads].filter((each) => !loads.has(each))));
    return sum;
  }

  while (groups.size > count) {
    const loaded = trace();
    const list = [...groups];
    let best;
    for (const [i, one] of list.entries())
      for (const other of list.slice(0, i)) {
        if (hasGroupBetween(one, other) || hasGroupBetween(other, one)) continue;
        const cost = waste(one, other, loaded) + waste(other, one, loaded);
        if (!best || cost < best.cost) best = { one, other, cost };
      }
    const { one, other } = best;
    other.names.push(...one.names);
    other.size += one.size;
    for (const name of one.names) groupOf.set(name, other);
    groups.delete(one);
  }
  return [...groups].map(({ names }) => names.sort((a, b) => chunks[b].size - chunks[a].size));
}
