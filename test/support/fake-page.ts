import { inset } from '../../core/base/rect.js';
import { PLAIN_SPACE } from '../../core/page/space.js';
import { SurfaceGroups } from '../../core/surfaces/plan/surface-groups.js';
import { PLAIN_STYLE } from '../../core/surfaces/track/layout-style.js';
import { PendingFrame } from '../../core/surfaces/track/pending-frame.js';
import { Reach } from '../../core/surfaces/track/sharing/selectors.js';
import { div, FakeNode, isAbsolute, layOut } from './fake-layout.js';

const TOKENS = {};
const nothing = () => {};
const distortionOf = ({ css: { scale } }) =>
  scale ? { warp: 'scaled', stretchX: scale, stretchY: scale, zoom: 1 } : PLAIN_SPACE;

function stackingOf(element) {
  const { zIndex = 0 } = element.css;
  const isPositioned = element.isWidget || isAbsolute(element);
  return {
    zIndex: isPositioned ? zIndex : null,
    floats: false,
    hasPositiveZIndex: isPositioned && zIndex > 0,
  };
}

/** Answers change tracking's reads from a fake page, and lists whose style and box it was asked for. */
class FakeReader {
  styles = [];
  skims = [];
  boxes = [];
  /** How far the page's selectors pass a change on. */
  reach = Reach.down;

  constructor(viewHeight) {
    this.viewHeight = viewHeight;
  }

  styleOf(source, role) {
    if (!source.css) return PLAIN_STYLE;
    this.styles.push(source.id);
    const position = isAbsolute(source) ? 'absolute' : source.isWidget ? 'relative' : 'static';
    const style = { ...PLAIN_STYLE, ...stackingOf(source), position };
    if (role === 'content') return style;
    if (!source.isRendered) return { ...PLAIN_STYLE, display: 'none' };
    const { display = 'block', opacity, scrollTop, zIndex, border } = source.css;
    const scrolls = scrollTop !== undefined;
    const blocksSharing = scrolls || opacity !== undefined || zIndex !== undefined;
    const borders = border ? [border, border, border, border] : null;
    return { ...style, display, scrolls, clips: scrolls, blocksSharing, borders };
  }

  ancestorStyleOf(element) {
    return { distortion: distortionOf(element), topLayer: false, hasColumns: false };
  }

  innerElementsOf(element) {
    const inner = element.all.slice(1).filter(({ css }) => css);
    const inWidget = (each) => each !== element && Boolean(each.isWidget || inWidget(each.parentNode));
    return inner.length > 0
      ? inner.map((each) => ({ element: each, style: stackingOf(each), inWidget: inWidget(each) }))
      : null;
  }

  boxOf(element) {
    this.boxes.push(element.id);
    return element.box;
  }

  skim(element, role) {
    const style = this.styleOf(element, role);
    this.skims.push(this.styles.pop());
    return style.display === 'none' ? style : { ...style, blocksSharing: style.scrolls, borders: null };
  }

  isFar = ({ box }) => box.height > 0 && (box.y > this.viewHeight + 600 || box.y + box.height < -600);
  viewportOf = (_, __, margin) => inset({ x: 0, y: 0, width: 400, height: this.viewHeight }, -margin);
  linesOf = (text) => [this.boxOf(text)];
  parentOf = ({ parentNode }) => (parentNode?.nodeType === 1 ? parentNode : null);
  childrenOf = ({ childNodes }) => childNodes;
  isBlank = ({ data }) => data.trim() === '';
  piecesOf = () => null;
  pixelRatioOf = () => 1;
  contentOriginOf = ({ css }, { x, y }) => ({ x, y: y - css.scrollTop });
  selectorsOf = () => ({ reach: this.reach, sheetsChanged: false });
  standsInFlow = (widget) => !isAbsolute(widget.source);
}

/** Stands in for the scene: a widget's parent is the nearest widget above it. */
class FakeScene {
  nodes = new Map();
  updateTokens = (widget) => widget.setTokens(TOKENS);

  add(element) {
    const host = { element, paints: element.paints };
    const widget = {
      host,
      parent: null,
      children: null,
      tokens: null,
      setTokens: (tokens) => (widget.lastTokens = (widget.tokens = tokens) ?? widget.lastTokens),
      dropDrawing: nothing,
    };
    this.nodes.set(element, widget);
    this.updateParent(widget);
    return widget;
  }

  updateParent(widget) {
    let above = widget.host.element.parentNode;
    while (above && !this.nodes.has(above)) above = above.parentNode;
    widget.parent = this.nodes.get(above) ?? null;
  }
}

/** Runs a way of tracking on a fake page, and reports each edit to it as a browser's observers would. */
export class FakePage {
  /** The widgets that the last revision raised. */
  raised = [];
  #scene = new FakeScene();
  #frame = new PendingFrame({ requestFrame: nothing, paintNow: nothing });
  /** The elements whose size is observed, with the size that was last reported. */
  #sizes = new Map();

  /** `body` is an element, or a list of them. One element can be given to two pages. By default all is in view. */
  constructor(Tracking, body, viewHeight = 1e6) {
    this.reader = new FakeReader(viewHeight);
    this.body = Array.isArray(body) ? div('body', {}, body) : body;
    if (!this.body.parentNode) new FakeNode({ nodeType: 9, styleSheets: [] }, [this.body]);
    this.#frame.enabled = true;
    const context = {
      scene: this.#scene,
      frame: this.#frame,
      captures: new Map(),
      groups: new SurfaceGroups(),
      notifier: { childrenChanged: nothing, textLayoutChanged: nothing },
      watcher: { watchHolder: nothing, watchAttributes: nothing, setFarReaching: nothing },
      sizes: { watchSize: (element, watched) => this.#watchSize(element, watched) },
    };
    this.tracking = new Tracking(context, this.reader);
    this.#connect(this.body);
    this.settle();
  }

  get(id) {
    return this.body.all.find((node) => node.id === id);
  }

  /** The layout node of the element with this id. */
  nodeOf(id) {
    return this.tracking.nodes.get(this.get(id));
  }

  /** The id of the widget on whose surface this one paints. */
  ownerOf(id) {
    return this.nodeOf(id).group.owner.source.id;
  }

  insert(parent, child, next = null) {
    parent.insert(child, next);
    this.#connect(child);
    this.tracking.listener.childrenChanged(parent, []);
  }

  remove(child) {
    const { parentNode } = child;
    child.remove();
    for (const element of child.all.filter(({ isWidget }) => isWidget)) {
      const widget = this.#scene.nodes.get(element);
      this.#scene.nodes.delete(element);
      this.tracking.remove(widget);
      this.#watchSize(element, false);
      this.#frame.noteMove();
    }
    this.tracking.listener.childrenChanged(parentNode, [child]);
  }

  /** Turns an element that is in the page into a widget, as defining its tag does. */
  upgrade(element) {
    Object.assign(element, { isWidget: true, paints: true });
    this.#connect(element);
  }

  /** Replaces the properties that `css` names, as if through the attribute `attribute`. */
  restyle(element, css, attribute = 'style') {
    element.css = { ...element.css, ...css };
    this.tracking.listener.attributeChanged(element, attribute);
  }

  setText(text, data) {
    text.data = data;
    this.tracking.listener.textChanged(text);
  }

  /** Runs frames until the page is at rest. Returns the ids whose style and box were read, and the number of frames. */
  settle() {
    const { reader, tracking } = this;
    reader.styles = [];
    reader.boxes = [];
    layOut(this.body);
    let frames = 0;
    for (this.#reportSizes(false); this.#frame.requested; frames++) {
      if (frames > 500) throw new Error('The page never came to rest');
      this.#frame.requested = false;
      tracking.update();
      const revision = tracking.settle();
      if (revision) this.raised = [...revision.raised].map(({ source }) => source.id);
      if (tracking.isBusy) this.#frame.request();
      this.#reportSizes(true);
    }
    return { styles: reader.styles, boxes: reader.boxes, frames };
  }

  #connect(root) {
    for (const element of root.all.filter(({ isWidget }) => isWidget)) {
      this.tracking.add(this.#scene.add(element));
      this.#watchSize(element, true);
      this.#frame.noteMove();
    }
  }

  #watchSize(element, watched) {
    if (!watched) this.#sizes.delete(element);
    else if (!this.#sizes.has(element)) this.#sizes.set(element, '0 0');
  }

  /** A resize observer reports after a frame that was requested, and otherwise in place of one. */
  #reportSizes(afterFrame) {
    if (!afterFrame && this.#frame.requested) return;
    for (const [element, reported] of this.#sizes) {
      const { width, height } = element.box;
      if (reported === `${width} ${height}`) continue;
      this.#sizes.set(element, `${width} ${height}`);
      this.tracking.listener.resized(element, width, height);
    }
  }
}
