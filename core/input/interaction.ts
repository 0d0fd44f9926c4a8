import type { SceneNode } from '../scene/node.js';

/** Mirrors hover, press and visible focus into a node. It is a listener object, so a widget needs no closures. */
export class InteractionTracker implements EventListenerObject {
  constructor(
    private readonly element: HTMLElement,
    private readonly node: SceneNode,
  ) {
    for (const type of ['pointerenter', 'pointerleave', 'pointerdown', 'focus', 'blur', 'keydown', 'keyup']) {
      element.addEventListener(type, this);
    }
  }

  handleEvent(event: Event): void {
    const { node, element } = this;
    switch (event.type) {
      case 'pointerenter':
        return node.setInteraction('hovered', (event as PointerEvent).pointerType !== 'touch');
      case 'pointerleave':
        node.setInteraction('hovered', false);
        return node.setInteraction('pressed', false);
      case 'pointerdown':
        return this.#press((event as PointerEvent).button === 0);
      case 'pointerup':
      case 'pointercancel':
        return this.#press(false);
      case 'blur':
        node.setInteraction('focused', false);
        return node.setInteraction('focusVisible', false);
      default:
        node.setInteraction('focused', element.matches(':focus'));
        // A key can make focus visible with no focus event: by itself, or by moving it within the widget.
        return node.setInteraction(
          'focusVisible',
          (element.shadowRoot?.activeElement ?? element).matches(':focus-visible'),
        );
    }
  }

  /** A removed element gets no leave or blur event. */
  reset(): void {
    this.#press(false);
    this.node.setInteraction('hovered', false);
    this.node.setInteraction('focused', false);
    this.node.setInteraction('focusVisible', false);
  }

  #press(pressed: boolean): void {
    this.node.setInteraction('pressed', pressed);
    for (const type of ['pointerup', 'pointercancel']) {
      if (pressed) this.element.addEventListener(type, this);
      else this.element.removeEventListener(type, this);
    }
  }
}
