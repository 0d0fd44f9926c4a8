import type { Cover } from './covers.js';
import type { Sighting } from './survey.js';
import { stackLevel } from './traits.js';

/** The widgets that one surface shows, in paint order. */
export interface SurfacePlan {
  readonly owner: Sighting;
  /** The surface holds a scroll container's own paint, which must not scroll with its content. */
  readonly pinned: boolean;
  readonly members: Sighting[];
}

/** Lets each widget share its parent's surface if the browser would paint it the same there. */
export function planSurfaces(sightings: readonly Sighting[], mayShare: boolean): SurfacePlan[] {
  const plans: SurfacePlan[] = [];
  const offered = new Map<Sighting | null, SurfacePlan>();
  const open = (owner: Sighting, pinned: boolean): SurfacePlan => {
    plans.push({ owner, pinned, members: [] });
    return plans.at(-1)!;
  };
  for (const sighting of sightings) {
    const { paints } = sighting.node.host;
    const inherited = offered.get(sighting.parent);
    const shares =
      mayShare &&
      inherited &&
      paints &&
      !sighting.blocked &&
      !overlapsSomethingBelow(sighting, inherited.owner);
    const plan = shares ? inherited : open(sighting, sighting.traits.scrolls);
    if (paints) plan.members.push(sighting);
    offered.set(sighting, sighting.traits.scrolls ? open(sighting, false) : plan);
  }
  return plans.filter(({ members }) => members.length > 0);
}

/** On the owner's surface, the widget would end up underneath such a thing. */
function overlapsSomethingBelow(widget: Sighting, owner: Sighting): boolean {
  return widget.neighbours.some(widget.rect, (cover) => {
    const related = holds(cover, widget) || holds(widget, cover);
    return holds(owner, cover) && !related && !paintsAbove(cover, widget);
  });
}

function holds(outer: Cover, inner: Cover): boolean {
  return outer.order <= inner.order && inner.order <= outer.last;
}

function paintsAbove(cover: Cover, widget: Sighting): boolean {
  for (const element of cover.stackedBy) {
    const level = stackLevel(element);
    if (level !== null) return level > 0 || (level === 0 && cover.order > widget.order);
  }
  return false;
}
