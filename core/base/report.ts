import { singleton } from './singleton.js';

const MAX_REMEMBERED = 500;

class GivenWarnings extends Set<string> {}

/** Warns in the console, once for each distinct message: a thousand widgets may share one mistake. */
export function warnOnce(message: string): void {
  const given = singleton(GivenWarnings);
  if (given.has(message)) return;
  if (given.size >= MAX_REMEMBERED) given.clear();
  given.add(message);
  console.warn(`Enamel: ${message}`);
}
