// Runs in an empty page, and counts what mounting each of the kit's widgets costs.

/** How many are mounted together. A figure is their total over this, so a power of two keeps it exact. */
const COPIES = 4;
/** These work only inside another tag. */
const PARENTS = {
  'ui-menu-item': 'ui-menu-bar',
  'ui-option': 'ui-select',
  'ui-option-group': 'ui-select',
  'ui-pane': 'ui-pane-group',
  'ui-radio': 'ui-radio-group',
  'ui-route': 'ui-router',
};

export const totals = { styleReads: 0, listeners: 0 };

/** A read is one property of a computed style, by whichever of the browser's ways. */
export function countStyleReads() {
  const { getComputedStyle } = window;
  window.getComputedStyle = (...args) =>
    new Proxy(getComputedStyle(...args), {
      get(style, name) {
        const value = style[name];
        if (typeof value !== 'function') return (totals.styleReads++, value);
        return (...rest) => (totals.styleReads++, value.apply(style, rest));
      },
    });
  const { get } = StylePropertyMapReadOnly.prototype;
  StylePropertyMapReadOnly.prototype.get = function (name) {
    totals.styleReads++;
    return get.call(this, name);
  };
}

/** On any target, less those that are removed. Adding the same one twice counts once, as it does for the browser. */
function countListeners() {
  const added = new WeakMap();
  for (const [method, change] of Object.entries({ addEventListener: 'add', removeEventListener: 'delete' })) {
    const native = EventTarget.prototype[method];
    EventTarget.prototype[method] = function (type, listener, options) {
      const target = this ?? window;
      const key = `${type} ${Boolean(options?.capture ?? options === true)}`;
      if (!added.has(target)) added.set(target, {});
      const listeners = (added.get(target)[key] ??= new Set());
      totals.listeners -= listeners.size;
      listeners[change](listener);
      totals.listeners += listeners.size;
      return native.call(target, type, listener, options);
    };
  }
}

/** Of every kind, through shadow roots. */
function nodesIn(node) {
  const children = [...node.childNodes, ...(node.shadowRoot ? [node.shadowRoot] : [])];
  return children.reduce((sum, child) => sum + nodesIn(child), 1);
}

const census = () => ({ nodes: nodesIn(document), ...totals });

/** Waits for three frames in which no count changes. A spinner never stops asking for frames. */
async function untilCountsRest() {
  for (let [quiet, last] = [0, '']; quiet < 3;) {
    await new Promise(requestAnimationFrame);
    const now = JSON.stringify(census());
    const loads = (type) => performance.getEntriesByType(type).length;
    quiet = now === last && loads('mark') === loads('measure') ? quiet + 1 : 0;
    last = now;
  }
}

const markupOf = (tag) => `<${tag} label="Gain">Gain</${tag}>`;

/** What each further widget costs, in a stage that has painted one like it. What a page pays once is left out. */
async function costOf(tag) {
  const parent = PARENTS[tag] ?? 'div';
  document.body.innerHTML = `<ui-stage style="width:200px"><${parent} id="parent">${markupOf(tag)}</${parent}></ui-stage>`;
  await untilCountsRest();
  const before = census();
  document.querySelector('#parent').insertAdjacentHTML('beforeend', markupOf(tag).repeat(COPIES));
  await untilCountsRest();
  return Object.fromEntries(
    Object.entries(census()).map(([name, count]) => [name, (count - before[name]) / COPIES]),
  );
}

/** `manifest` is the kit's `custom-elements.json`. */
export async function measureWidgets({ modules }) {
  countStyleReads();
  countListeners();
  await import('/dist/enamel.js');
  const tags = modules.flatMap(({ declarations }) => declarations.map(({ tagName }) => tagName)).sort();
  const figures = {};
  for (const tag of tags) figures[tag] = await costOf(tag);
  return figures;
}
