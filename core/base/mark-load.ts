/** Painting waits for what loads on demand with no frame asked for, so only this tells a profile or a test that it is unfinished. */
export function markLoad<T>(what: string, loading: Promise<T>): Promise<T> {
  const { name, startTime } = performance.mark(`Enamel: ${what}`);
  return loading.finally(() => performance.measure(name, { start: startTime }));
}
