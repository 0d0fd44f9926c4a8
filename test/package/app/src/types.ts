import { nav, type Slider, store } from 'enamel-ui';
import { type DrawCx, Widget } from 'enamel-ui/core';
import { StageMesh } from 'enamel-ui/three';

export const slider: Slider = document.createElement('ui-slider');
export const mesh = new StageMesh(document.createElement('ui-stage'));
document.addEventListener('ui-navigate', ({ outcome }) => store.set('outcome', outcome));
// @ts-expect-error There is no such direction.
nav.move('up');

export class Dot extends Widget {
  override draw(cx: DrawCx): void {
    cx.circle({ x: 5, y: 5 }, 5, cx.colors.accent);
  }
}
