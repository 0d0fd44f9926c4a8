/** How much of a node's inside must be measured with it. Each value includes those before it. */
export const Depth = {
  /** The node has most likely not changed, so nothing but its own box is measured unless that has. */
  ifChanged: -1,
  self: 0,
  /** Its first and last children, and their siblings for as long as those have moved. */
  ends: 1,
  /** Also the children that are positioned against its edges. */
  edges: 2,
  children: 3,
  all: 4,
} as const;
