/*
 * A tiny DOM and layout engine for tests in Node. An element stacks its children, or with `wraps` puts them in lines.
 * Its `css` may have `width`, `height`, `margin`, `left` and `top` (which make it absolute), `display`, `opacity`,
 * `border`, `scrollTop` (which makes it a scroller), `zIndex` and `scale` (which is reported, but moves nothing).
 */

const CHARACTER_WIDTH = 8;
const LINE_HEIGHT = 16;
const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };

export class FakeNode {
  parentNode = null;
  childNodes = [];
  box = NO_BOX;

  constructor(fields, children = []) {
    Object.assign(this, fields);
    for (const child of children) this.insert(child, null);
  }

  get isConnected() {
    return this.getRootNode().nodeType === 9;
  }

  get ownerDocument() {
    return this.getRootNode();
  }

  get firstElementChild() {
    return this.childNodes.find(({ nodeType }) => nodeType === 1) ?? null;
  }

  /** It and its descendants, in document order. */
  get all() {
    return [this, ...this.childNodes.flatMap(({ all }) => all)];
  }

  get isRendered() {
    return this.css?.display !== 'none' && (this.parentNode?.isRendered ?? true);
  }

  getRootNode() {
    return this.parentNode?.getRootNode() ?? this;
  }

  hasAttribute() {
    return false;
  }

  insert(child, next) {
    this.childNodes.splice(next ? this.childNodes.indexOf(next) : this.childNodes.length, 0, child);
    child.parentNode = this;
  }

  remove() {
    this.parentNode.childNodes.splice(this.parentNode.childNodes.indexOf(this), 1);
    this.parentNode = null;
  }
}

const element =
  (localName, fields) =>
  (id, css = {}, children = []) =>
    new FakeNode({ nodeType: 1, localName, id, css, ...fields }, children);

export const div = element('div');
export const stage = element('ui-stage', { isWidget: true, paints: false });
export const panel = element('ui-panel', { isWidget: true, paints: true });
export const slider = (id, css = {}, children = []) => panel(id, { height: 20, ...css }, children);
export const text = (data) => new FakeNode({ nodeType: 3, id: 'text', data });

export const isAbsolute = ({ css }) => css?.left !== undefined;

/** The children that have boxes, through those with `display: contents`. */
function boxedChildren(node) {
  return node.childNodes.flatMap((child) => {
    if (child.css?.display === 'none') return [];
    return child.css?.display === 'contents' ? boxedChildren(child) : child;
  });
}

function widthOf(node, room) {
  return node.css ? (node.css.width ?? room) : Math.min(room, node.data.length * CHARACTER_WIDTH);
}

function place(node, x, y, room) {
  const width = widthOf(node, room);
  if (!node.css) {
    const lines = Math.ceil((node.data.length * CHARACTER_WIDTH) / room);
    node.box = { x, y, width, height: lines * LINE_HEIGHT };
    return;
  }
  const { wraps, height, scrollTop = 0 } = node.css;
  const top = y - scrollTop;
  let across = 0;
  let down = 0;
  let lineHeight = 0;
  for (const child of boxedChildren(node)) {
    if (isAbsolute(child)) {
      place(child, x + child.css.left, top + child.css.top, width);
      continue;
    }
    if (!wraps || across + widthOf(child, width) > width) {
      down += lineHeight;
      across = lineHeight = 0;
    }
    const margin = child.css?.margin ?? 0;
    place(child, x + across, top + down + margin, width);
    across += child.box.width;
    lineHeight = Math.max(lineHeight, child.box.height + margin);
  }
  node.box = { x, y, width, height: height ?? down + lineHeight };
}

/** Gives every node its `box` in a viewport 400 pixels wide. */
export function layOut(body) {
  for (const node of body.all) node.box = NO_BOX;
  place(body, 0, 0, 400);
}
