/**
 * What can happen while an edit is open. `leave` is Tab, a press elsewhere or any other loss of focus. A cancelled
 * pointer counts as `escape`. `finish` is for the kit itself, when it needs an edit over with, as before an undo.
 */
export type Interruption =
  'escape' | 'enter' | 'leave' | 'shortcut' | 'hide' | 'remove' | 'disable' | 'reset' | 'finish';

/**
 * - `commit` keeps the edit open if its text is not valid, and `commit-or-revert` takes it back.
 * - `revert-silently` fires no `input`, as a form's reset fires none.
 */
export type Outcome = 'continue' | 'commit' | 'commit-or-revert' | 'revert' | 'revert-silently';

/** The table in `site/docs/edits.md`. */
export const OUTCOMES: Record<Interruption, readonly [drag: Outcome, typing: Outcome]> = {
  escape: ['revert', 'revert'],
  enter: ['continue', 'commit'],
  leave: ['continue', 'commit'],
  shortcut: ['continue', 'commit'],
  hide: ['commit', 'commit-or-revert'],
  remove: ['revert', 'commit-or-revert'],
  disable: ['revert', 'commit-or-revert'],
  finish: ['commit', 'commit-or-revert'],
  reset: ['revert', 'revert-silently'],
};
