import { requestFrame, runFrame } from '../frame/loop.js';
import type { SceneNode } from '../scene/node.js';
import { scene } from '../scene/scene.js';
import { HostFixes } from './host-fixes.js';
import { type PageListener, PageWatcher } from './page-watcher.js';
import { planSurfaces } from './sharing.js';
import { hearSilentChanges } from './silent-changes.js';
import { StyleCache } from './style-cache.js';
import { SurfaceSet } from './surface-set.js';
import { Survey } from './survey.js';

/** Up to this many surveyed elements, every doubt is checked in the next frame. */
const SMALL_PAGE = 100;
/** Beyond that, checks are this many milliseconds apart for each element, which keeps them to a few percent of the time. */
const PAUSE_PER_ELEMENT = 0.25;

/** Keeps the scene's boxes, tokens and surfaces in step with the page, and works only when it changes. */
export class Layout implements PageListener {
  readonly surfaces = new SurfaceSet();
  readonly #styles = new StyleCache();
  readonly #fixes = new HostFixes(this.#styles);
  readonly #restyled = new Set<Element>();
  readonly #touched = new Set<Element>();
  readonly #retokened = new Set<SceneNode>();
  #watcher: PageWatcher | null = null;
  #influenceCount = 0;
  #needs = { survey: false, restyle: false, locate: false, observe: false };
  #insideResize = false;
  #doubtTimer: ReturnType<typeof setTimeout> | undefined;
  #nextCheckAt = 0;

  added(node: SceneNode): void {
    this.#watcher ??= new PageWatcher(this);
    this.changed(node.host.element);
  }

  removed(node: SceneNode): void {
    this.#fixes.release(node);
    this.changed();
  }

  tokensChanged(node: SceneNode): void {
    this.#retokened.add(node);
    requestFrame();
  }

  resized(): void {
    this.#needs.survey = true;
    // Container and media queries restyle on a resize.
    this.doubted();
    this.#insideResize = true;
    runFrame();
    this.#insideResize = false;
  }

  changed(restyled?: Element): void {
    if (restyled) this.#restyled.add(restyled);
    this.#needs.survey = true;
    requestFrame();
  }

  touched(targets: readonly EventTarget[]): void {
    for (const target of targets)
      if (target instanceof Element && this.#styles.has(target)) this.#touched.add(target);
    if (this.#touched.size > 0) requestFrame();
  }

  doubted(): void {
    if (!this.#watcher || this.#needs.restyle || this.#doubtTimer !== undefined) return;
    const check = (): void => {
      this.#doubtTimer = undefined;
      this.#needs.restyle = true;
      this.changed();
    };
    const wait = this.#nextCheckAt - performance.now();
    if (wait > 0) this.#doubtTimer = setTimeout(check, wait);
    else check();
  }

  scrolled(): void {
    this.#needs.locate = true;
    requestFrame();
  }

  /** The frame's layout stage. */
  update(): void {
    for (const element of this.#touched)
      if (!this.#needs.restyle && this.#styles.isOutdated(element)) this.#distrust(element);
    this.#touched.clear();

    const needs = this.#needs;
    this.#needs = { survey: false, restyle: false, locate: false, observe: false };
    if (needs.restyle) this.#styles.clear();
    if (needs.survey) this.#survey();
    if (needs.restyle) {
      const pause = this.#influenceCount > SMALL_PAGE ? this.#influenceCount * PAUSE_PER_ELEMENT : 0;
      this.#nextCheckAt = performance.now() + pause;
    }
    if (needs.survey || needs.locate) for (const surface of this.surfaces.all) surface.locate();
    if (needs.survey || needs.observe) this.#observe();

    for (const node of this.#retokened) if (node.tokens) node.setTokens(node.host.readTokens());
    this.#retokened.clear();
    if (scene.nodes.size === 0) this.#sleep();
  }

  #distrust(element: Element): void {
    this.#styles.forget(element);
    this.#restyled.add(element);
    this.#needs.survey = true;
  }

  #survey(): void {
    const styles = this.#styles;
    const restyled = this.#restyled;
    for (const node of scene.nodes.values()) scene.relink(node);
    this.#fixes.repairResets(
      scene.nodes.values(),
      (element) => !styles.has(element) || restyled.has(element),
    );

    const survey = new Survey(styles, restyled, () => this.doubted());
    restyled.clear();
    const unseen = new Set(scene.nodes.values());
    for (const { node, restyled: fresh } of survey.sightings) {
      unseen.delete(node);
      if (fresh || !node.tokens) node.setTokens(node.host.readTokens());
    }
    for (const node of unseen) node.setTokens(null);

    const plans = planSurfaces(survey.sightings);
    this.#fixes.stackOwners(plans);
    this.surfaces.apply(plans);

    this.#influenceCount = survey.influences.size;
    this.#watcher?.expect(survey.influences, survey.shadowRoots);
    const sharing = plans.some(({ owner, members }) => members.some((member) => member !== owner));
    if (sharing) hearSilentChanges(() => this.doubted());
    if (survey.moving) this.changed();
  }

  #observe(): void {
    if (this.#insideResize) {
      this.#needs.observe = true;
      requestFrame();
    } else {
      this.#watcher?.observe(new Set(this.surfaces.all.map(({ owner }) => owner.host.element)));
    }
  }

  #sleep(): void {
    this.#watcher?.stop();
    this.#watcher = null;
    clearTimeout(this.#doubtTimer);
    this.#doubtTimer = undefined;
    this.#nextCheckAt = 0;
    this.#styles.clear();
  }
}
