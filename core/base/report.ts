const MAX_REMEMBERED = 500;
const alreadySaid = new Set<string>();

/** Warns in the console, once for each distinct message: a thousand widgets may share one mistake. */
export function warnOnce(message: string): void {
  if (alreadySaid.has(message)) return;
  if (alreadySaid.size >= MAX_REMEMBERED) alreadySaid.clear();
  alreadySaid.add(message);
  console.warn(`Enamel: ${message}`);
}
