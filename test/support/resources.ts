// Keeps count of observers and GL objects, without itself keeping any element alive.
const targetsOf = new WeakMap();
const observers = [];
const ids = new WeakMap();
const glObjects = new Set();

function after(prototype, name, note) {
  prototype[name] = new Proxy(prototype[name], {
    apply(native, self, args) {
      const result = native.apply(self, args);
      note(self, args[0] ?? result);
      return result;
    },
  });
}

for (const { prototype, name } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
  after(prototype, 'observe', (observer, target) => {
    if (!targetsOf.has(observer))
      observers.push({ name, targets: targetsOf.set(observer, new Set()).get(observer) });
    if (!ids.has(target)) ids.set(target, new WeakRef(target));
    targetsOf.get(observer).add(ids.get(target));
  });
  after(prototype, 'disconnect', (observer) => targetsOf.get(observer)?.clear());
  if (prototype.unobserve)
    after(prototype, 'unobserve', (observer, target) => targetsOf.get(observer)?.delete(ids.get(target)));
}
for (const kind of ['Texture', 'Buffer']) {
  after(WebGL2RenderingContext.prototype, `create${kind}`, (_, object) => glObjects.add(object));
  after(WebGL2RenderingContext.prototype, `delete${kind}`, (_, object) => glObjects.delete(object));
}

export function liveResources() {
  // A mutation observer cannot drop one target, but it does not hold a removed one either.
  const held = ({ name, targets }) =>
    [...targets].filter((target) => name !== 'MutationObserver' || target.deref()?.isConnected);
  return { observed: observers.flatMap(held).length, glObjects: glObjects.size };
}
