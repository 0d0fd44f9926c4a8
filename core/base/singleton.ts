// eslint-disable-next-line enamel/no-module-state -- the one exception
const instances = new Map<new () => unknown, unknown>();

/**
 * The page's one instance of a class, made when it is first asked for. This is the only state that any module holds,
 * so importing one does no work, and a bundle has only the classes that it names.
 */
export function singleton<T>(kind: new () => T): T {
  let instance = instances.get(kind);
  if (!instance) instances.set(kind, (instance = new kind()));
  return instance as T;
}
