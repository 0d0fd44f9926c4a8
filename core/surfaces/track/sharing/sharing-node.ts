import { PageNode } from '../page-node.js';

/** A node of a page whose widgets share surfaces, with what only that way of tracking has to remember. */
export class SharingNode extends PageNode {
  /** Something has been reported of it while it was hidden, so it must be read when it shows. */
  changedWhileHidden = false;

  // `UnprobedElements` keeps these two.
  /** It is no widget, and the page's style sheets can restyle it. */
  pageStyled = false;
  /** For a widget, the number of `pageStyled` nodes that have it as their nearest widget. */
  pageStyledCount = 0;

  // `IncrementalMeasurer` keeps the rest.
  /** The last pass that measured it. `depth` and `flags` say what that pass did. */
  pass = 0;
  depth = 0;
  flags = 0;
  /** Its children do not lie in reading order, so a change to one may move any other. */
  unordered = false;
  /** For a grid, the widths of its columns. */
  gridColumns = '';
}
