/** A control that edits a cell: one of the kit's, or a native one. */
export interface CellControl extends HTMLElement {
  value?: unknown;
  readonly open?: boolean;
  readonly validity?: ValidityState;
}
