import { OnDemand } from '../base/on-demand.js';
import { singleton } from '../base/singleton.js';
import { inEveryWindow } from '../base/windows.js';
import type { ImagePainter } from '../draw/image-painter.js';
import { OptionalCode } from '../draw/optional-code.js';
import { Scratch } from '../draw/scratch.js';
import { Themes } from '../draw/themes.js';
import { TextPainter } from '../draw/text.js';
import { RestWatch } from '../frame/rest-watch.js';
import { BitmapCache } from '../gl/bitmap-cache.js';
import { PainterChoice } from '../gl/painter-choice.js';
import { Textures } from '../gl/textures.js';
import { Captures } from '../page/captures.js';
import type { SceneNode } from '../scene/node.js';
import { Scene } from '../scene/scene.js';
import { ChangeTracker } from '../surfaces/track/change-tracker.js';
import type { PageNode } from '../surfaces/track/page-node.js';
import type { TrackingClass } from '../surfaces/track/tracking.js';
import { Compositor } from '../surfaces/present/compositor.js';
import type { Overlays } from '../surfaces/present/overlays.js';
import { Presenter } from '../surfaces/present/presenter.js';
import { CustomProperties } from '../tokens/custom-properties.js';
import { registerProbeProperties } from '../tokens/probe-styles.js';
import { TokenCache } from '../tokens/token-cache.js';
import { BrowserText } from '../text/browser-text.js';
import { CanvasMeasurer } from '../text/canvas-metrics.js';
import { FontRegistry } from '../text/fonts.js';
import { LineQuads } from '../text/line-quads.js';
import { TextShaper } from '../text/shaper.js';
import { frameLoop, mountedNodes } from './shared-parts.js';

/**
 * Makes the parts that turn widgets into pixels, hands each what it needs, and runs them in the stages of a frame:
 *
 * - layout: the `ChangeTracker` reads what has changed in the page, and revises the plan, which says on which surface
 *   (a canvas in the page) each widget is painted. The `Presenter` opens and closes surfaces to match.
 * - draw: the widgets that have changed draw their quads.
 * - present: the `Compositor` paints the damaged parts of each surface.
 *
 * No part touches the DOM until a widget is mounted.
 */
export class Engine {
  readonly loop = frameLoop();

  readonly tokenCache = new TokenCache();

  readonly customProperties = new CustomProperties();

  /** If a GPU reset empties the canvases, all text is shaped again and every surface is repainted. */
  readonly textures = new Textures(() => {
    this.#reshapeText();
    this.presenter.repaintAll();
  });

  readonly #bitmaps = new BitmapCache(this.textures);

  readonly #measurer = new CanvasMeasurer();

  readonly fonts = new FontRegistry(this.#measurer, this.textures, {
    fontsChanged: () => this.#fontsChanged(),
    atlasLoaded: () => this.#reshapeText(),
  });

  readonly text = new TextShaper(this.fonts, this.#measurer);

  readonly #lineQuads = new LineQuads(new BrowserText(this.#measurer, this.#bitmaps));

  readonly themes = new Themes();

  readonly optionalCode: OptionalCode = new OptionalCode(() => this.scene.invalidateAll());

  readonly scene: Scene = new Scene(this.loop, mountedNodes(), this.themes, {
    text: this.text,
    textPainter: new TextPainter(this.text, this.#lineQuads, this.#measurer, this.optionalCode),
    clock: this.loop,
    imagePainter: () => this.#findImagePainter(),
    fills: new OnDemand('the code for polygons and meshes', () => import('../draw/fills/fills.js'), {
      export: 'addMesh',
      onLoad: () => this.scene.invalidateAll(),
    }),
    scratch: new Scratch(),
  });

  /** The stages that are painted into an app's texture. */
  readonly captures = new Captures();

  readonly #changes = new ChangeTracker(this.scene, this.loop, this.captures);

  readonly painters: PainterChoice = new PainterChoice(this.textures, () => this.presenter.repaintAll());

  readonly #compositor = new Compositor(this.painters, this.textures);

  readonly presenter = new Presenter<PageNode>(this.#compositor, this.textures, {
    ownsSurface: (owner, owns) => this.#changes.watchNearness(owner, owns),
    shownShared: (node, shown) => this.#changes.shownShared(node, shown),
    pixelsLost: () => this.#changes.scrolled(),
    requestFrame: () => this.loop.requestFrame(),
    blurred: (owner) => {
      this.#motion.noteChange();
      this.onMotion?.(owner);
    },
  });

  /** Is told of the owner of each surface that has moved or scaled in this frame. */
  onMotion: ((owner: PageNode) => void) | undefined;

  /** Is told of each widget inside another whose probe reports a new `color`. */
  onColorReport: ((node: SceneNode) => void) | undefined;

  readonly #motion = new RestWatch(this.loop, () => {
    this.#mustSharpen = true;
    this.#changes.scrolled();
  });
  #mustSharpen = false;

  readonly #layoutListeners = new Set<() => void>();
  #imagePainter: ImagePainter | undefined;
  #overlays: Overlays | undefined;
  #started = false;

  /** The plan's node for each DOM node that has one, for debugging. */
  get layoutNodes(): ReadonlyMap<Node, PageNode> {
    return this.#changes.nodes;
  }

  /** Switches to another way of tracking changes. The one to begin with gives every widget a surface of its own. */
  trackChangesWith(kind: TrackingClass): void {
    this.#changes.use(kind);
  }

  /** Call when a widget is connected. It is drawn once the next layout stage has measured it. */
  mount(node: SceneNode): void {
    if (!this.#started) this.#start();
    this.scene.add(node);
    this.#changes.add(node);
  }

  /** Call when a widget is disconnected. */
  unmount(node: SceneNode): void {
    this.#overlays?.close(node);
    this.scene.remove(node);
    this.#changes.remove(node);
  }

  /** Call when a widget's probe, the hidden element whose transitions reveal changes of style, reports `property`. */
  propertyChanged(element: Element, property: string): void {
    this.#changes.propertyChanged(element, property);
    const node = property === 'color' && this.scene.nodes.get(element);
    if (node && node.parent) this.onColorReport?.(node);
  }

  /** Call after a change to an element's style that no observer reports. */
  styleChanged(element: Element): void {
    this.#changes.styleChanged(element);
  }

  /** Call after a move on the screen that no observer reports. */
  pageMoved(): void {
    this.#changes.scrolled();
  }

  /** Calls `listener` in every frame in which the page may have moved, resized or scrolled, until `signal` aborts. */
  followLayout(listener: () => void, signal: AbortSignal): void {
    this.#layoutListeners.add(listener);
    signal.addEventListener('abort', () => this.#layoutListeners.delete(listener));
  }

  /** `followLayout` for an element that is no widget. Any attribute in the page may move that, so all are observed. */
  followPage(listener: () => void, signal: AbortSignal): void {
    this.followLayout(listener, signal);
    this.#changes.watchAllAttributes(signal);
  }

  /** The set-up that needs a page, which waits for the first widget. */
  #start(): void {
    this.#started = true;
    registerProbeProperties(this.customProperties);
    this.loop.addSystem('layout', () => this.#layOut());
    this.loop.addSystem('draw', () => this.captures.whileFlat(() => this.#drawChangedNodes()));
    this.loop.addSystem('draw', () => this.#updateOverlays());
    this.loop.addSystem('present', () => this.#present());
    this.themes.onDefined(() => this.scene.invalidateAll());
    inEveryWindow((view) => view.document.fonts.addEventListener('loadingdone', () => this.#fontsChanged()));
  }

  #layOut(): void {
    const pageMoved = this.captures.whileFlat(() => this.#updatePlan());
    if (pageMoved) for (const listener of this.#layoutListeners) listener();
  }

  /** Passes the page's changes on to the presenter. Returns whether anything in the page may have moved. */
  #updatePlan(): boolean {
    const changes = this.#changes.update();
    if (!changes) return false;
    this.presenter.isPrinting = changes.printing;
    if (changes.revision) this.presenter.apply(changes.revision);
    if (this.#mustSharpen) this.presenter.sharpen();
    this.#mustSharpen = false;
    if (changes.scrolled) this.presenter.findAllViewports(this.#changes.isNear);
    else this.presenter.findPartlyBackedViewports();
    return changes.moved;
  }

  /** Drops all shaped and rasterised text, and has every widget drawn again. */
  #reshapeText(): void {
    this.text.clear();
    this.#bitmaps.clear();
    this.scene.invalidateAll();
  }

  #fontsChanged(): void {
    this.#reshapeText();
    // Fonts are defined, and may arrive, before any widget is mounted.
    if (this.#started) this.#changes.fontsChanged();
  }

  #drawChangedNodes(): void {
    // Trimming drops bitmaps that the quads of any widget may point to.
    if (this.#bitmaps.trim()) this.scene.invalidateAll();
    this.scene.takeStaleNodes((node) => this.presenter.refresh(node));
    this.presenter.settle();
    if (this.#bitmaps.wantsTrim) this.loop.requestFrame();
  }

  #findImagePainter(): ImagePainter | undefined {
    const Painter = this.optionalCode.get('ImagePainter');
    return (this.#imagePainter ??= Painter && new Painter(this.#bitmaps));
  }

  #updateOverlays(): void {
    if (!this.#overlays && this.scene.overlaidNodes.size > 0) {
      const Kind = this.optionalCode.get('Overlays');
      if (Kind) this.#overlays = new Kind(this.scene, this, this.presenter);
      else this.scene.overlaidNodes.clear();
    }
    this.#overlays?.update();
  }

  #present(): void {
    this.presenter.present(this.captures.size > 0);
    if (this.captures.size > 0)
      this.captures.whileFlat(() => this.captures.forEach((capture) => capture.presented()));
  }
}

/** The page's one engine. */
export function engine(): Engine {
  return singleton(Engine);
}
