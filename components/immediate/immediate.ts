import { isHtml, isShadowRoot } from '../../core/base/nodes.js';
import { phrase } from '../../core/base/phrases.js';
import { singleton } from '../../core/base/singleton.js';
import { home } from '../../core/base/windows.js';
import { Entry, type Runner } from './entry.js';
import { keepOwnKeys } from './own-keys.js';
import { RunQueue } from './run-queue.js';
import { Ui } from './ui.js';

export interface ImmediateOptions {
  /** Runs the function in every frame, for values that change by themselves. */
  readonly continuous?: boolean;
  /** The title of the panel that it makes when it has no host. */
  readonly label?: string;
}

export interface Immediate {
  /** Runs the function again in the next frame, or ahead of any input that comes sooner. Call it when what it shows has changed. */
  refresh(): void;
  /** Removes its elements, and stops. */
  dispose(): void;
}

/** A function that never settles, such as one that shows a clock, gets this many runs in a frame. */
const MAX_RUNS = 4;

/** Keeps the children of `host` as `describe` says. It runs now, and after each input. With no host, it makes an inspector in the window's corner. */
export function immediate(
  host: HTMLElement | ShadowRoot,
  describe: (ui: Ui) => void,
  options?: ImmediateOptions,
): Immediate;
export function immediate(describe: (ui: Ui) => void, options?: ImmediateOptions): Immediate;
export function immediate(
  first: HTMLElement | ShadowRoot | ((ui: Ui) => void),
  second?: ((ui: Ui) => void) | ImmediateOptions,
  third?: ImmediateOptions,
): Immediate {
  if (typeof first === 'function') {
    if (!home.customElements.get('ui-inspector'))
      throw new TypeError("immediate() with no host makes an inspector. Add: import 'enamel-ui/inspector'");
    const options = second as ImmediateOptions | undefined;
    const inCorner = (ui: Ui): void => {
      const label = options?.label ?? phrase(ui.parent, 'controls', 'Controls');
      ui.element('ui-inspector', { label, floating: true }, first).onSpawn((panel) => {
        panel.open = true;
        keepOwnKeys(panel);
      });
    };
    return immediate(home.document.body, inCorner, options);
  }
  if (!(isHtml(first) || isShadowRoot(first)))
    throw new TypeError(`immediate() needs an element to fill, not ${String(first)}`);
  if (typeof second !== 'function')
    throw new TypeError('immediate() needs a function that describes the interface');
  return start(first as HTMLElement, second, third?.continuous ?? false);
}

function start(host: HTMLElement, describe: (ui: Ui) => void, continuous: boolean): Immediate {
  let disposed = false;
  let isStale = false;
  let lastError = '';
  const runner: Runner = {
    unsettled: false,
    backlog: false,
    first: true,
    request(): void {
      if (!disposed) singleton(RunQueue).add(settle);
    },
    runNow: () => settle(),
  };
  const root = new Entry(host, null, runner);
  const clear = (): void => root.children.splice(0).forEach((child) => child.release());

  function runOnce(): void {
    runner.unsettled = runner.backlog = false;
    try {
      const ui = new Ui(root, runner);
      describe(ui);
      ui.close();
      root.finish();
      lastError = '';
    } catch (error) {
      root.abandon();
      runner.unsettled = false;
      if (String(error) !== lastError) reportError(error);
      lastError = String(error);
    }
    if (disposed) clear();
  }

  function settle(): void {
    runner.first = true;
    isStale = false;
    for (
      let runs = 0;
      !disposed && (runs === 0 || runner.backlog || (runner.unsettled && runs < MAX_RUNS));
      runs++
    ) {
      runOnce();
      runner.first = false;
      // Working through a queue of clicks is not a failure to settle.
      if (runner.backlog) runs = 0;
      // The next frame will catch up anyway.
      if (continuous && !runner.backlog) break;
    }
    if (continuous) runner.request();
  }

  // An edit must not begin on an object that the app has already replaced.
  const catchUp = (): unknown => isStale && singleton(RunQueue).cancel(settle) && settle();
  const listening = new AbortController();
  for (const type of ['keydown', 'pointerdown', 'beforeinput'])
    host.addEventListener(type, catchUp, { capture: true, passive: true, signal: listening.signal });

  settle();
  return {
    refresh(): void {
      isStale = !continuous;
      runner.request();
    },
    dispose(): void {
      disposed = true;
      listening.abort();
      clear();
    },
  };
}
