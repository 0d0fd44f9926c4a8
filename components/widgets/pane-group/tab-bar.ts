import { css, nothing } from 'lit';
import { create, isRtl } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { inset } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { Widget } from '../../../core/element/widget.js';
import { engine } from '../../../core/engine/engine.js';
import { plainKey } from '../../../core/input/keys.js';
import { watchSwipes } from '../../../core/input/swipe.js';
import { define } from '../../define.js';
import { createPart } from '../../parts/part.js';
import { withoutNativeBars } from '../../parts/scroll-bar.js';
import type { Anchor } from '../../popups/anchoring.js';
import '../stage/index.js';
import { type Command, showCommands } from './commands.js';
import { type Pane, PaneEvent } from './pane.js';
import './tab.js';
import type { Tab } from './tab.js';

/** The height of the row of tabs, in ems. */
const HEADER = 2.5;
export const headerHeight = css`round(var(--_ui-font-size) * ${HEADER}, 1px)`;

/**
 * The frame of a group of panes, with their tabs along its top.
 *
 * @internal
 */
export class TabBar extends Widget {
  static override styles = css`
    :host {
      position: absolute;
    }
    .header {
      display: flex;
      box-sizing: border-box;
      height: ${headerHeight};
      padding: 4px 4px 0;
    }
    [role='tablist'] {
      display: flex;
      flex: 1;
      gap: 2px;
      min-width: 0;
      overflow: auto hidden;
    }
    ${withoutNativeBars("[role='tablist']")}
    .more {
      flex: none;
      width: calc(${headerHeight} - 7px);
      margin-bottom: 3px;
    }
    .restore {
      flex: none;
      align-self: center;
      margin: 0 4px 3px;
    }
    :host(.floating) [role='tablist'] {
      cursor: move;
    }
  `;

  readonly strip = create('ui-stage', { role: 'tablist' });
  /** More entries for the menu of a pane. With them, the menu's button always shows. */
  commandsFor: ((pane: Pane) => Command[]) | null = null;
  /** Its tabs can be dragged. */
  isMovable = false;
  readonly #more = createPart('ui-part-button', 'more', (cx) => {
    cx.frame(cx.rect, 'invisible-button');
    cx.mark(inset(cx.rect, cx.rect.width / 5), 'chevron-down');
  });
  readonly header = create('div', { class: 'header' }, this.strip, this.#more);
  #active: Pane | undefined;
  #revealedFor = '';
  #connection: AbortController | undefined;

  constructor() {
    super();
    const { strip } = this;
    Object.assign(this.#more, { ariaHasPopup: 'menu', hidden: true });
    this.#more.addEventListener('click', () => this.#active && this.#showMenu(this.#more, this.#active));
    strip.addEventListener('keydown', (event) => this.#onKey(event));
    strip.addEventListener('click', (event) => this.#onClick(event));
    strip.addEventListener('auxclick', (event) => event.button === 1 && this.#close(this.tabAt(event)));
    strip.addEventListener(
      'wheel',
      (event) => {
        if (event.deltaX !== 0 || event.ctrlKey || !this.#overflows) return;
        event.preventDefault();
        strip.scrollLeft += isRtl(this) ? -event.deltaY : event.deltaY;
      },
      { passive: false },
    );
  }

  get tabs(): Tab[] {
    return [...this.strip.children] as Tab[];
  }

  tabAt({ target }: Event): Tab | undefined {
    return this.tabs.find((tab) => tab === target);
  }

  tabOf(pane: Pane): Tab | undefined {
    return this.tabs.find((tab) => tab.pane === pane);
  }

  show(panes: readonly Pane[], active: Pane | undefined, label: string): void {
    const { strip } = this;
    this.#active = active;
    for (const tab of this.tabs) if (!panes.includes(tab.pane)) tab.remove();
    panes.forEach((pane, index) => {
      const tab = this.tabOf(pane) ?? this.#createTab(pane);
      if (strip.children[index] !== tab) strip.insertBefore(tab, strip.children[index] ?? null);
      tab.sync(pane === active);
    });
    // Until it has its slot, no tab can take focus.
    strip.renderNow();
    writeAttribute(strip, 'aria-label', label || null);
    writeAttribute(this.#more, 'aria-label', this.#menuLabel(active));
    this.requestDraw();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#revealedFor = '';
    engine().followLayout(() => this.#fit(), (this.#connection = new AbortController()).signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  override draw(cx: DrawCx): void {
    const floating = this.classList.contains('floating');
    const { rect } = cx;
    cx.frame(rect, floating ? 'window' : 'frame');
    cx.separator({ x: 1, y: Math.round(cx.sizes.fontSize * HEADER) - 1, width: rect.width - 2, height: 1 });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.header);
    return root;
  }

  protected override render(): unknown {
    return nothing;
  }

  get #overflows(): boolean {
    return this.strip.scrollWidth > this.strip.clientWidth + 1;
  }

  #createTab(pane: Pane): Tab {
    const tab = Object.assign(create('ui-tab') as Tab, { pane });
    if (this.isMovable) watchSwipes(tab);
    return tab;
  }

  #menuLabel(pane: Pane | undefined): string {
    return this.commandsFor && pane
      ? phrase(this, 'pane_menu', 'Arrange %{pane}', { pane: pane.tabLabel })
      : phrase(this, 'all_tabs', 'All tabs');
  }

  /** Shows the menu's button if it is needed, and keeps the selected tab in view. */
  #fit(): void {
    const { strip } = this;
    const needed =
      this.commandsFor !== null || strip.scrollWidth > strip.clientWidth + this.#more.offsetWidth + 1;
    if (this.#more.hidden === needed) this.#more.hidden = !needed;
    const tab = this.#active && this.tabOf(this.#active);
    const conditions = `${tab?.offsetLeft} ${tab?.offsetWidth} ${strip.clientWidth}`;
    if (!tab || conditions === this.#revealedFor) return;
    this.#revealedFor = conditions;
    // Not `scrollIntoView`, which would scroll the page too.
    const [own, view] = [tab.getBoundingClientRect(), strip.getBoundingClientRect()];
    strip.scrollLeft += Math.min(own.left - view.left, Math.max(0, own.right - view.right));
  }

  #showMenu(anchor: Anchor, pane: Pane): void {
    const tabs = this.#overflows ? this.tabs.filter(({ disabled }) => !disabled) : [];
    const list = tabs.map((tab) => ({
      label: tab.pane.tabLabel,
      checked: tab.pane === this.#active,
      run: () => this.#select(tab),
    }));
    const own: Command[] = this.commandsFor?.(pane) ?? [];
    if (pane.closable)
      own.push({ label: phrase(this, 'close', 'Close'), run: () => this.#close(this.tabOf(pane)) });
    showCommands(this.shadowRoot!, anchor, this.#menuLabel(pane), [
      ...list,
      ...(list.length && own.length ? [null] : []),
      ...own,
    ]);
  }

  #select(tab: Tab | undefined): void {
    if (!tab) return;
    const changes = tab.pane !== this.#active;
    tab.pane.show();
    tab.focus();
    if (changes) tab.pane.dispatchEvent(new PaneEvent('ui-pane-select', tab.pane));
  }

  #close(tab: Tab | undefined): void {
    if (
      !tab?.pane.closable ||
      tab.disabled ||
      !tab.pane.dispatchEvent(new PaneEvent('ui-pane-close', tab.pane))
    )
      return;
    tab.pane.close();
    if (this.#active && this.isConnected) this.tabOf(this.#active)?.focus();
  }

  #onClick(event: MouseEvent): void {
    if (event.defaultPrevented) return;
    if ((event.composedPath()[0] as Element).className === 'close') this.#close(this.tabAt(event));
    else this.#select(this.tabAt(event));
  }

  #onKey(event: KeyboardEvent): void {
    const tab = this.tabAt(event);
    const key = plainKey(event);
    const opensMenu = key === 'ContextMenu' || (key === 'F10' && event.shiftKey);
    if (!tab || event.defaultPrevented || (event.shiftKey && !opensMenu)) return;
    const tabs = this.tabs.filter(({ disabled }) => !disabled);
    const [index, forward] = [tabs.indexOf(tab), isRtl(this) ? -1 : 1];
    const to = {
      ArrowRight: index + forward,
      ArrowLeft: index - forward,
      Home: 0,
      End: -1,
      Enter: index,
      ' ': index,
    }[key];
    if (to !== undefined) this.#select(tabs.at(to % tabs.length));
    else if (key === 'Delete') this.#close(tab);
    else if (opensMenu && this.commandsFor) this.#showMenu(tab, tab.pane);
    else return;
    event.preventDefault();
  }
}

define('ui-tab-bar', TabBar);

export function createTabBar(): TabBar {
  return create('ui-tab-bar') as TabBar;
}
