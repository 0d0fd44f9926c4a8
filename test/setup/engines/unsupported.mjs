/** What a test needs that an engine cannot be made to do. The test is skipped. */
export class Unsupported extends Error {}

export function refuse(what) {
  throw new Unsupported(what);
}
