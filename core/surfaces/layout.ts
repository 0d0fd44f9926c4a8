import { requestFrame, runFrame } from '../frame/loop.js';
import type { SceneNode } from '../scene/node.js';
import { scene } from '../scene/scene.js';
import { traceAncestry } from './ancestry.js';
import { findAnimated, sameAnimated } from './animations.js';
import { HostFixes } from './host-fixes.js';
import { type PageListener, PageWatcher } from './page-watcher.js';
import { planSurfaces } from './sharing.js';
import { hearSilentChanges } from './silent-changes.js';
import { StyleCache } from './style-cache.js';
import { SurfaceSet } from './surface-set.js';
import { Survey } from './survey.js';
import { Sweep } from './sweep.js';

type Job = 'survey' | 'check' | 'locate' | 'observe';

/** Up to this many widgets, all are painted for print, however far they are from the screen. */
const MAX_PRINTED = 2000;

/** Keeps the scene's boxes, tokens and surfaces in step with the page, and works only when it changes. */
export class Layout implements PageListener {
  readonly surfaces = new SurfaceSet();
  readonly #styles = new StyleCache();
  readonly #fixes = new HostFixes(this.#styles);
  readonly #sweep = new Sweep(this.#styles);
  readonly #restyled = new Set<Element>();
  readonly #touched = new Set<Element>();
  readonly #retokened = new Set<SceneNode>();
  #jobs = new Set<Job>();
  #watcher: PageWatcher | null = null;
  #lastSurvey: Survey | null = null;
  #insideResize = false;
  #printing = false;
  readonly #doubt = (): void => this.doubted();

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
    this.#jobs.add('survey');
    // Container queries restyle on a resize.
    this.doubted();
    this.#insideResize = true;
    runFrame();
    this.#insideResize = false;
  }

  changed(restyled?: Element): void {
    if (restyled) this.#restyled.add(restyled);
    this.#request('survey');
  }

  restyledAll(): void {
    this.#styles.clear();
    this.changed();
  }

  printed(printing: boolean): void {
    this.#printing = printing && scene.nodes.size <= MAX_PRINTED;
    this.restyledAll();
    runFrame();
  }

  touched(targets: Iterable<EventTarget>): void {
    for (const target of targets) if (target instanceof Element) this.#touched.add(target);
    this.doubted();
  }

  doubted(): void {
    if (this.#watcher) this.#request('check');
  }

  scrolled(): void {
    this.#request('locate');
  }

  /** The frame's layout stage. Returns whether anything may have moved. */
  update(): boolean {
    const jobs = this.#jobs;
    this.#jobs = new Set();
    if (this.#checkDoubts(jobs.has('check')) || jobs.has('survey')) {
      this.#survey();
      jobs.add('locate').add('observe');
    }
    for (const surface of this.surfaces.all) {
      // A surface that is larger than its window can be moved by a transform or a sibling, unseen by observers.
      if (jobs.has('locate') || (jobs.has('check') && surface.isPartlyHeld)) surface.locate(this.#printing);
    }
    if (jobs.has('observe')) this.#observe();

    for (const node of this.#retokened) if (node.tokens) node.restyle();
    this.#retokened.clear();
    if (this.#sweep.running) requestFrame();
    if (scene.nodes.size === 0) this.#sleep();
    // Listeners may resize things, which is an error inside a resize. `#observe` has asked for another frame.
    return jobs.size > 0 && !this.#insideResize;
  }

  #request(job: Job): void {
    if (this.#jobs.has(job)) return;
    this.#jobs.add(job);
    requestFrame();
  }

  /** Returns whether the last survey has turned out to be wrong. */
  #checkDoubts(renewed: boolean): boolean {
    if (renewed) this.#sweep.restart();
    const findings = [this.#sweep.check(this.#touched), this.#sweep.advance()];
    this.#touched.clear();
    if (findings.includes('restyled')) {
      this.#styles.clear();
      this.#sweep.stop();
    }
    return findings.some((finding) => finding !== 'nothing') || (renewed && this.#animationsChanged());
  }

  #animationsChanged(): boolean {
    const last = this.#lastSurvey;
    return last !== null && !sameAnimated(last.animated, findAnimated(last.ancestry, this.#doubt));
  }

  #survey(): void {
    const styles = this.#styles;
    const restyled = this.#restyled;
    for (const node of scene.nodes.values()) scene.relink(node);
    this.#fixes.repairResets(
      scene.nodes.values(),
      (element) => !styles.has(element) || restyled.has(element),
    );

    const ancestry = traceAncestry();
    const survey = (this.#lastSurvey = new Survey(
      ancestry,
      findAnimated(ancestry, this.#doubt),
      styles,
      restyled,
    ));
    restyled.clear();
    const unseen = new Set(scene.nodes.values());
    for (const { node, fresh } of survey.sightings) {
      unseen.delete(node);
      if (fresh || !node.tokens) node.restyle();
    }
    for (const node of unseen) node.setTokens(null);

    // Page breaks move widgets apart unseen, so in print each has its own surface.
    const plans = planSurfaces(survey.sightings, !this.#printing);
    this.#fixes.stackOwners(plans);
    this.surfaces.apply(plans);

    this.#sweep.follow(survey);
    this.#watcher?.follow(survey);
    const sharing = plans.some(({ owner, members }) => members.some((member) => member !== owner));
    if (sharing) hearSilentChanges(this.#doubt);
    if (survey.inMotion) this.changed();
  }

  #observe(): void {
    if (this.#insideResize) this.#request('observe');
    else this.#watcher?.observe(new Set(this.surfaces.all.map(({ owner }) => owner.host.element)));
  }

  #sleep(): void {
    this.#watcher?.stop();
    this.#watcher = null;
    this.#lastSurvey = null;
    this.#styles.clear();
  }
}
