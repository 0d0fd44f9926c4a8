import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import type { Pane } from '../pane-group/pane.js';
import '../text/index.js';
import { kindOf, type PaneKind, paneKinds } from './kinds.js';
import { copyJson } from './model/format.js';
import type { CreatedPane } from './model/layout.js';

export interface PaneOptions {
  /** Defaults to the kind's id and a number. */
  readonly name?: string;
  /** Defaults to the kind's name. */
  readonly label?: string;
}

/** The saved form of a new pane. */
export function describePane(
  kind: PaneKind<never> | string,
  params: unknown,
  options: PaneOptions,
  isTaken: (name: string) => boolean,
): CreatedPane {
  const { id, name: label } = kindOf(kind);
  let count = 1;
  while (isTaken(`${id}-${count}`)) count++;
  const { name = `${id}-${count}` } = options;
  if (isTaken(name)) throw new RangeError(`There is already a pane called "${name}"`);
  return {
    name,
    kind: id,
    label: options.label ?? label,
    params: copyJson(params ?? null, `The parameters of "${name}"`),
  };
}

interface Entry {
  readonly pane: Pane;
  /** What it was made from. */
  readonly recipe: string;
  readonly life: AbortController;
  filled: boolean;
}

/** The elements of the panes that a dock makes from kinds. */
export class CreatedPanes {
  readonly #entries = new Map<string, Entry>();
  readonly #own = new WeakSet<Element>();

  constructor(private readonly dock: HTMLElement) {}

  get(name: string): Pane | undefined {
    return this.#entries.get(name)?.pane;
  }

  owns(element: Element): boolean {
    return this.#own.has(element);
  }

  sync(wanted: readonly CreatedPane[]): void {
    const recipes = new Map(wanted.map(({ name, kind, params }) => [name, JSON.stringify([kind, params])]));
    for (const [name, { pane, recipe, life }] of this.#entries) {
      if (recipes.get(name) === recipe) continue;
      this.#entries.delete(name);
      life.abort();
      pane.remove();
    }
    for (const saved of wanted) {
      const entry = this.#entries.get(saved.name) ?? this.#add(saved, recipes.get(saved.name)!);
      if (entry.pane.parentNode !== this.dock && !entry.pane.poppedOut) this.dock.append(entry.pane);
      if (!entry.filled) this.#fill(entry, saved);
    }
  }

  #add({ name, label }: CreatedPane, recipe: string): Entry {
    const entry = {
      pane: create('ui-pane', { name, label, closable: '' }),
      recipe,
      life: new AbortController(),
      filled: false,
    };
    this.#own.add(entry.pane);
    this.#entries.set(name, entry);
    this.#say(entry.pane, phrase(this.dock, 'pane_missing', 'This pane is not available.'));
    return entry;
  }

  #fill(entry: Entry, { kind: id, params }: CreatedPane): void {
    const kind = paneKinds().get(id);
    if (!kind) return;
    const { pane, life } = entry;
    entry.filled = true;
    pane.closable = kind.closable ?? true;
    pane.replaceChildren();
    try {
      pane.append(
        kind.create(structuredClone(params ?? undefined) as never, { pane, signal: life.signal }) ?? '',
      );
    } catch (error) {
      console.error(`Enamel: the pane "${pane.name}" could not be created.`, error);
      this.#say(pane, phrase(this.dock, 'pane_missing', 'This pane is not available.'));
    }
  }

  #say(pane: Pane, message: string): void {
    const text = create('ui-text', {}, new Text(message));
    text.style.padding = '12px';
    pane.replaceChildren(text);
  }
}
