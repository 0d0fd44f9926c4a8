import { create } from '../../core/base/dom.js';
import { clamp } from '../../core/base/math.js';
import { contains, type Point } from '../../core/base/rect.js';
import { addStyles, LiveStyles, removeStyles } from '../../core/base/sheets.js';
import { listenEverywhere, windowOf } from '../../core/base/windows.js';
import { engine } from '../../core/engine/engine.js';
import type { Capture } from '../../core/page/captures.js';
import { PROBE_CLASS } from '../../core/page/engine-parts.js';
import type { Surface } from '../../core/surfaces/present/surface.js';
import { layersOf, paintLayers } from './flatten.js';
import { PointerGate } from './pointer-gate.js';
import { facesAway, magnification, windowFromStage } from './projection.js';

/** The longest side of the texture, on a GPU that allows it. */
const MAX_SIDE = 4096;
const FLAT = 'translate(0)';
const PLACEMENT = 'position:fixed;inset:0 auto auto 0;margin:0;transform-origin:0 0;transition:none';
/** The stage is laid flat and back in every frame. Its probe would take each for a change, and ask for another frame. */
const DEAF_PROBE = `.${PROBE_CLASS}{transform:none!important}`;

export interface CaptureOptions {
  /** Pixels to the CSS pixel. By default it follows how large the plane is on screen. */
  readonly resolution?: number;
  /** Whether something in the scene covers the plane at this point of the window. */
  isHidden?(point: Point): boolean;
}

/**
 * A `<ui-stage>` as a texture, for any 3D engine. The stage paints nothing in the page. It lies over the plane that
 * shows it, and takes real input there.
 *
 * @fires change - The canvas has new pixels, and perhaps a new size.
 */
export class StageCapture extends EventTarget {
  /** The texture source. */
  readonly canvas = create('canvas');

  readonly #styles = new LiveStyles();
  /** The declarations of the sheet that change. */
  readonly #style: Record<string, string> = {};
  readonly #life = new AbortController();
  readonly #gate: PointerGate;
  readonly #capture: Capture & { resolution: number };
  #projection: { matrix: number[]; view: Element } | null = null;
  #transform = FLAT;
  /** Where the stage is when it lies flat, which is not the window's corner under a transformed ancestor. */
  #origin: Point = { x: 0, y: 0 };
  #facing = false;
  #paintedFor = '';

  constructor(
    readonly stage: HTMLElement,
    private readonly options: CaptureOptions = {},
  ) {
    super();
    if (stage?.localName !== 'ui-stage' || !stage.shadowRoot)
      throw new TypeError('Only a <ui-stage> that is in the page can be captured');
    if (engine().captures.has(stage))
      throw new Error('This stage is captured already. Dispose of that capture first');
    const { resolution = 1 } = options;
    if (!(resolution > 0)) throw new RangeError(`A resolution must be above 0, not ${resolution}`);
    this.#set('transform', FLAT);
    addStyles(stage.shadowRoot, this.#styles);

    const { signal } = this.#life;
    this.#gate = new PointerGate(
      stage,
      {
        isHidden: (point) => this.#isHidden(point),
        setTakesPointer: (takes) => this.#set('pointer-events', takes && this.#facing ? 'auto' : 'none'),
        behind: () => this.#projection?.view ?? null,
      },
      signal,
    );
    for (const type of ['scroll', 'resize'] as const)
      listenEverywhere(type, () => this.#place(), { capture: true, passive: true, signal });
    this.#capture = {
      resolution,
      setFlat: (flat) => engine().scene.setState(stage, 'ui-flat', flat),
      presented: () =>
        this.#paint(engine().presenter.active.filter(({ capture }) => capture === this.#capture)),
    };
    engine().captures.set(stage, this.#capture);
    this.#place();
    engine().styleChanged(stage);
  }

  /**
   * Says where the plane is drawn. `matrix` is column-major, and takes a square of side 1 about the origin, with y up,
   * to clip space. `view` is the canvas that shows it. `null` says that it is not drawn.
   */
  project(matrix: ArrayLike<number> | null, view?: Element): void {
    if (matrix && (matrix.length !== 16 || !view))
      throw new TypeError('project() needs 16 numbers, and the element that shows the scene');
    this.#projection = matrix && { matrix: Array.from(matrix), view: view! };
    this.#place();
  }

  /** Gives the stage back to the page. */
  dispose(): void {
    if (this.#life.signal.aborted) return;
    this.#life.abort();
    engine().captures.delete(this.stage);
    removeStyles(this.stage.shadowRoot!, this.#styles);
    engine().styleChanged(this.stage);
  }

  /** The sheet is replaced whole, because WebKit overlooks an edit to a rule of an adopted one. */
  #set(name: string, value: string): void {
    if (this.#style[name] === value) return;
    this.#style[name] = value;
    const declarations = [
      ...PLACEMENT.split(';'),
      ...Object.entries(this.#style).map((pair) => pair.join(':')),
    ];
    this.#styles.replace(
      `:host{${declarations.join('!important;')}!important}:host(:state(ui-flat)){transform:${FLAT}!important}${DEAF_PROBE}`,
    );
  }

  #isHidden(point: Point): boolean {
    const view = this.#projection?.view.getBoundingClientRect();
    return (
      !view ||
      !this.#facing ||
      !contains(view, { ...point, width: 0, height: 0 }) ||
      (this.options.isHidden?.(point) ?? false)
    );
  }

  #place(): void {
    if (this.#life.signal.aborted) return;
    const { offsetWidth: width, offsetHeight: height } = this.stage;
    const projection = this.#projection;
    const matrix =
      projection &&
      windowFromStage(projection.matrix, width, height, projection.view.getBoundingClientRect());
    const scale = matrix ? magnification(matrix, width, height) : 0;
    this.#facing = scale > 0 && scale < Infinity && !facesAway(matrix!);
    const before = this.#transform;
    this.#transform = this.#facing ? `translate(${-this.#origin.x}px, ${-this.#origin.y}px) ${matrix}` : FLAT;
    if (this.#transform !== before) this.#set('transform', this.#transform);
    // Keys and screen readers still reach it.
    this.#set('opacity', this.#facing ? '1' : '0');
    this.#gate.review();
    const needed = this.#facing ? scale * windowOf(this.stage).devicePixelRatio : this.#capture.resolution;
    this.#fitResolution(needed, Math.max(width, height));
    // An open list follows its field.
    if (this.#transform !== before && this.stage.matches(':focus-within')) engine().pageMoved();
  }

  /** The resolution doubles and halves, and is slow to halve, so that a drifting camera seldom has it drawn anew. */
  #fitResolution(needed: number, side: number): void {
    const capture = this.#capture;
    const maxSide = Math.min(MAX_SIDE, engine().painters.current()?.maxSide ?? MAX_SIDE);
    const wanted = clamp(2 ** Math.ceil(Math.log2(needed) - 0.1), 1, 8);
    const next = Math.min(
      this.options.resolution ?? wanted,
      Math.max(0.25, Math.floor((4 * maxSide) / side) / 4),
    );
    if (
      next === capture.resolution ||
      (next < capture.resolution && needed > capture.resolution / 3 && side * capture.resolution <= maxSide)
    )
      return;
    capture.resolution = next;
    engine().styleChanged(this.stage);
  }

  #paint(own: readonly Surface[]): void {
    const { canvas, stage } = this;
    const { resolution } = this.#capture;
    const [layers, box] = [layersOf(stage, own), stage.getBoundingClientRect()];
    const [width, height] = [box.width, box.height].map((side) => Math.max(1, Math.round(side * resolution)));
    const conditions = JSON.stringify([width, height, layers]);
    this.#origin = { x: box.x, y: box.y };
    if (conditions === this.#paintedFor) return;
    this.#paintedFor = conditions;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    paintLayers(canvas.getContext('2d')!, layers, resolution);
    // Once the stage is back in its place.
    queueMicrotask(() => {
      this.#place();
      this.dispatchEvent(new Event('change'));
    });
  }
}
