import { type Inspected, inspectObjects } from '../../immediate/inspect/inspect.js';
import type { InspectOptions } from '../../immediate/inspect/options.js';
import { addMethods, type Content, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import './index.js';

/** `open` is how it starts. After that it is the user's to open and close. */
function inspector(
  this: Ui,
  label: string,
  content: Content,
  { open = true, ...options }: OptionsOf<'ui-inspector'> = {},
): ItemOf<'ui-inspector'> {
  return this.element('ui-inspector', { id: label, label, ...options }, content).onSpawn(
    (panel) => void (panel.open = open),
  );
}

/** A fitting control for each property of an object. `options` are by a property's name, or its path such as `material.color`. */
function inspect(this: Ui, object: object, options: InspectOptions = {}): Inspected {
  if (!isObject(object)) throw new TypeError(`inspect() needs an object, not ${String(object)}`);
  return inspectObjects(this, [object], options);
}

/** The same for the properties that several objects share. Where they differ, the control is mixed. */
function inspectAll(this: Ui, objects: Iterable<object>, options: InspectOptions = {}): Inspected {
  if (!isObject(objects) || !(Symbol.iterator in objects))
    throw new TypeError(
      `inspectAll() needs a list of objects, not ${isObject(objects) ? 'one object' : String(objects)}`,
    );
  const list = [...objects];
  const stray = list.findIndex((each) => !isObject(each));
  if (stray >= 0)
    throw new TypeError(`inspectAll() needs objects, but at index ${stray} is ${String(list[stray])}`);
  return inspectObjects(this, list, options);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

addMethods({ inspector, inspect, inspectAll });

declare module '../../immediate/ui.js' {
  interface Ui {
    inspector: typeof inspector;
    inspect: typeof inspect;
    inspectAll: typeof inspectAll;
  }
}
