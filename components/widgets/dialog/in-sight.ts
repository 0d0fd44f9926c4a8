import { windowOf } from '../../../core/base/windows.js';
import { followVisualViewport, markUnseenEdges } from '../../../core/page/viewport.js';

/**
 * Fits a dialog to what the user sees: as it opens, and as a phone's keyboard comes and goes. It holds still while the user
 * zooms in and pans, since that is done to read it.
 */
export function keepInSight(dialog: HTMLElement, signal: AbortSignal): void {
  const page = dialog.ownerDocument;
  const viewport = windowOf(page).visualViewport;
  let before = { scale: viewport?.scale, height: viewport?.height };
  const onChange = (): void => {
    const { scale, height } = viewport!;
    const isKeyboard = scale === before.scale && height !== before.height;
    before = { scale, height };
    if (isKeyboard || scale < 1.01) markUnseenEdges(dialog);
  };
  markUnseenEdges(dialog);
  followVisualViewport(page, onChange, signal);
}
