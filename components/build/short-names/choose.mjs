/** The most common in code come first, since they compress best. */
const LETTERS = 'etsinroahlcdupfmgbwyvxkzjqESTCAIRPMLONDBFWHGUVKXYZJQ';

/** Each letter in turn, then each pair. */
const letters = (index) =>
  (index < LETTERS.length ? '' : letters(Math.floor(index / LETTERS.length) - 1)) +
  LETTERS[index % LETTERS.length];

/**
 * By internal name, its short one. Names that no object has together share one, since few distinct names compress best.
 * It takes what `findInternalNames` returns.
 */
export function chooseShortNames({ names, mayClash, optional, objects, taken }) {
  const chosen = {};
  const used = new Set();
  for (const name of names) {
    const isAlone = mayClash.has(name) || optional.has(name);
    const beside = new Set(
      objects
        .filter((each) => each.includes(name))
        .flat()
        .map((other) => chosen[other]),
    );
    // The `$` keeps a member apart from those of Lit and of an app's subclass.
    const prefix = mayClash.has(name) ? '$' : isAlone ? '_' : '';
    const isFree = (short) => !taken.has(short) && !beside.has(short) && !(isAlone && used.has(short));
    let index = 0;
    while (!isFree(prefix + letters(index))) index++;
    used.add((chosen[name] = prefix + letters(index)));
  }
  return chosen;
}
