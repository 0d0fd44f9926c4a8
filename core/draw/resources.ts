/** What the drawings of all widgets share. The engine owns each of these. */
export interface DrawResources {
  /** `time` is when the current frame began, on the clock of `performance.now()`. */
  readonly clock: { readonly time: number };
}
