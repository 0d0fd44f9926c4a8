import { setTimeout } from 'node:timers/promises';

/** Tries `check` until it gives something true, for at most 20 seconds. */
export async function until(check) {
  let cause;
  for (const giveUpAt = Date.now() + 20_000; Date.now() < giveUpAt; await setTimeout(50)) {
    if (await check().catch((error) => void (cause = error))) return;
  }
  throw new Error(`Gave up waiting for ${check}`, { cause });
}
