import { inNextFrame } from '../../core/base/timing.js';

/**
 * A form can only point at an invalid control that shows. So `show` is called as soon as one in `container` fires
 * `invalid`. A silent `checkValidity()` fires that too, and moves no focus: `settle` is then told, before the next paint,
 * that the control need not go on showing. `show` returns false if it had nothing to do.
 */
export function showInvalidInside(
  container: HTMLElement,
  show: () => boolean,
  settle: (wasReported: boolean) => void,
): void {
  const onInvalid = ({ target }: Event): void => {
    if (!show()) return;
    // WebKit picks the control to focus without bringing styles up to date.
    (target as Element).checkVisibility();
    inNextFrame(() => {
      const focused = (container.getRootNode() as Document).activeElement;
      settle(container.contains(focused) && focused!.closest(':invalid:not(form, fieldset)') !== null);
    });
  };
  container.addEventListener('invalid', onInvalid, { capture: true });
}
