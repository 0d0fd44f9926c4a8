import { isElement } from '../base/nodes.js';
import { documents } from '../base/windows.js';
import { onWidgetConnection } from '../element/connections.js';
import { engine } from '../engine/engine.js';

/** Sets up what an attribute asks for, and returns what takes it down. */
export type Directive = (element: HTMLElement, attribute: string, value: string) => (() => void) | undefined;

const directives: [RegExp, Directive][] = [];
const bound = new WeakMap<Element, Map<string, { value: string; undo: (() => void) | undefined }>>();
const watchedRoots = new WeakSet<Node>();
const pending = new Set<Element>();
/** An observer of every attribute would also hear each value of each slider. */
const watchedNames = new Set<string>();
const roots = new Set<WeakRef<Node>>();
let observer: MutationObserver | undefined;

/** Attributes that are often bound. A binding of any other is read when its element is added to the page. */
export const COMMON_ATTRIBUTES = [
  'disabled',
  'hidden',
  'label',
  'value',
  'checked',
  'selected',
  'open',
  'min',
  'max',
  'variant',
  'placeholder',
  'title',
  'aria-label',
];

/** `names` are those of its attributes that are followed as they change. */
export function defineDirective(pattern: RegExp, names: readonly string[], directive: Directive): void {
  directives.push([pattern, directive]);
  for (const name of names) watchedNames.add(name);
  onWidgetConnection(onWidget);
  if (observer) for (const root of roots) scan(root.deref());
  else for (const element of engine().scene.nodes.keys()) onWidget(element);
}

/** Starts reading the page's own elements too. A page that never uses the store or translations does not pay for that. */
export function watchPage(): void {
  for (const page of documents()) watch(page);
}

function onWidget(widget: Element): void {
  if (observer && widget.isConnected && !engine().scene.nodes.has((widget.getRootNode() as ShadowRoot).host))
    watch(widget.getRootNode());
  if (bound.has(widget) || widget.getAttributeNames().some(directiveFor)) queue(widget);
}

function directiveFor(name: string): Directive | undefined {
  return directives.find(([pattern]) => pattern.test(name))?.[1];
}

function watch(root: Node): void {
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  for (const each of roots) if (!each.deref()) roots.delete(each);
  roots.add(new WeakRef(root));
  scan(root);
}

function scan(root: Node | undefined): void {
  if (!root) return;
  observer ??= new MutationObserver((records) => {
    for (const { type, target, addedNodes, removedNodes } of records) {
      if (type === 'attributes') sync(target as Element);
      for (const node of [...removedNodes, ...addedNodes]) syncTree(node);
    }
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: [...watchedNames] });
  queueMicrotask(() => syncTree(root));
}

function syncTree(root: Node): void {
  if (isElement(root)) sync(root);
  for (const element of (root as ParentNode).querySelectorAll?.('*') ?? []) sync(element);
}

/** By the next microtask a widget has its children and has finished connecting. */
function queue(element: Element): void {
  if (pending.add(element).size > 1) return;
  queueMicrotask(() => {
    const all = [...pending];
    pending.clear();
    watchPage();
    for (const each of all) {
      if (each.isConnected) watch(each.getRootNode());
      sync(each);
    }
  });
}

function sync(element: Element): void {
  const wanted = element.isConnected ? element.getAttributeNames().filter(directiveFor) : [];
  if (wanted.length === 0 && !bound.has(element)) return;
  // A widget that is not defined yet is bound when it connects.
  if (element.localName.startsWith('ui-') && !element.matches(':defined')) return;
  const own = bound.get(element) ?? new Map();
  bound.set(element, own);
  for (const [name, { value, undo }] of own) {
    if (wanted.includes(name) && element.getAttribute(name) === value) continue;
    own.delete(name);
    undo?.();
  }
  // `model` comes last, so that a bound `max` is in place before the value.
  for (const name of wanted.sort((a, b) => Number(a === 'model') - Number(b === 'model'))) {
    const value = element.getAttribute(name)!;
    if (!own.has(name))
      own.set(name, { value, undo: directiveFor(name)!(element as HTMLElement, name, value) });
  }
}
