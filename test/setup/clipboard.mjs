/** Files that run side by side share their browser's one clipboard, so tests take turns with it. */
export function clipboardActions() {
  /** The test that has it, then those that wait. */
  const line = [];
  return {
    takeClipboard: () => new Promise((proceed) => line.push(proceed) === 1 && proceed()),
    releaseClipboard() {
      line.shift();
      line[0]?.();
    },
  };
}
