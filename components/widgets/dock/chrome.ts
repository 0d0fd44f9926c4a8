import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { awaitSwipe, watchSwipes } from '../../../core/input/swipe.js';
import { createPart } from '../../parts/part.js';
import { createTabBar, type TabBar } from '../pane-group/tab-bar.js';
import '../button/index.js';
import { createHandle } from '../split/handle.js';
import type { DockAccess } from './access.js';
import { boundaryAt } from './boundary.js';
import { dragFloating, dragTab } from './drags.js';
import { UserMoves } from './user-moves.js';
import type { ViewParts } from './view.js';

/** Makes a dock's own parts, with their input wired up. */
export function chromeOf(access: DockAccess): ViewParts {
  const moves = new UserMoves(access);
  const isPress = ({ button }: PointerEvent): boolean => button === 0 && !access.isDisabled();

  function createBar(): TabBar {
    const bar = createTabBar();
    const { strip } = bar;
    bar.isMovable = true;
    watchSwipes(strip);
    bar.commandsFor = (pane) => moves.commands(access.state.nameOf(pane)!);
    strip.addEventListener('keydown', (event) => moves.onKey(event, bar));
    strip.addEventListener('pointerdown', (event) => {
      const [tab, group] = [bar.tabAt(event), access.view.groupOf(bar)];
      if (!isPress(event) || !group || (event.composedPath()[0] as Element).className === 'close') return;
      if (tab) whenTaken(tab, event, () => dragTab(access, moves, tab, event));
      else if (group.level) whenTaken(strip, event, () => dragFloating(access, strip, group, event, false));
    });
    strip.addEventListener('dblclick', (event) => {
      const group = access.view.groupOf(bar);
      if (group && !access.isDisabled() && (event.composedPath()[0] as Element).className !== 'close')
        moves.toggleMaximized(group.active);
    });
    return bar;
  }

  function showMaximized(bar: TabBar, isMaximized: boolean): void {
    let button = bar.header.querySelector('ui-button');
    if (!isMaximized) return button?.remove();
    if (!button) {
      button = create('ui-button', { size: 'small', class: 'restore' });
      button.addEventListener('click', () => moves.toggleMaximized(access.view.groupOf(bar)!.active));
      bar.strip.after(button);
    }
    const label = phrase(access.dock, 'restore', 'Restore');
    if (button.textContent !== label) button.textContent = label;
  }

  function createGrip(level: number): HTMLElement {
    const grip = createPart('ui-part', 'grip', paintGrip);
    watchSwipes(grip);
    grip.addEventListener('pointerdown', (event) => {
      const group = access.view.arrangement.groups.find((each) => each.level === level);
      if (group && isPress(event))
        whenTaken(grip, event, () => dragFloating(access, grip, group, event, true));
    });
    return grip;
  }

  return {
    createBar,
    showMaximized,
    createGrip,
    createHandle: (index) => createHandle(() => boundaryAt(access, index)),
    headerHeight: access.headerHeight,
  };
}

/** Starts a drag, unless the press is a finger that goes on to scroll the tabs or the page. */
function whenTaken(element: HTMLElement, press: PointerEvent, startDrag: () => void): void {
  awaitSwipe(element, press, 'both', () => {
    if (element.isConnected) startDrag();
    return element.isConnected;
  });
}

function paintGrip(cx: DrawCx): void {
  const x = (at: number): number => (cx.rtl ? cx.rect.width - at : at);
  for (const from of [4, 8])
    cx.line(
      { x: x(from), y: 11 },
      { x: x(11), y: from },
      1,
      cx.hovered ? cx.colors.accent : cx.colors.outline,
    );
}
