import { Widget } from '../../core/index.js';
import { mount, pictureOf } from './fixture.js';

/** A widget that draws whatever its `paint` function does. */
class Sketch extends Widget {
  draws = 0;

  draw(cx) {
    this.draws++;
    this.paint?.(cx);
  }
}
customElements.define('test-sketch', Sketch);

export function setPaint(widget, paint) {
  widget.paint = paint;
  widget.requestDraw();
}

/** Draws on a 200 by 100 widget, and returns a picture of it with `margin` pixels around. */
export async function sketch(paint, { style = '', margin = 0 } = {}) {
  const { widget } = await mount(
    `<test-sketch id="widget" style="margin:50px;width:200px;height:100px;${style}"></test-sketch>`,
  );
  setPaint(widget, paint);
  return pictureOf(widget, margin);
}
