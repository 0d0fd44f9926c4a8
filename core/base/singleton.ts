// eslint-disable-next-line enamel/no-module-state -- the one exception
const instances = new Map<new () => unknown, unknown>();

/**
 * The page's one instance of a class, made when it is first asked for. Importing a module therefore does no work, and a
 * bundle has only the classes that it names. The only other state that modules hold is in weak maps and weak sets, which
 * attach data to an object and go when it does.
 */
export function singleton<T>(kind: new () => T): T {
  let instance = instances.get(kind);
  if (!instance) instances.set(kind, (instance = new kind()));
  return instance as T;
}
