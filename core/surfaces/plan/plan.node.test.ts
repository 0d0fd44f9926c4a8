import { expect } from 'chai';
import { fc, forAll } from '../../../test/support/property.js';
import { LayoutNode } from './layout-node.js';
import { compareOrder, walk } from './traversal.js';
import { SharingPlan } from './sharing-plan.js';
import { SurfaceGroups } from './surface-groups.js';

const PLAIN = {
  zIndex: 0,
  floats: false,
  hasPositiveZIndex: false,
  blocksSharing: false,
  scrolls: false,
  hasPositionedPseudo: false,
};
const box = (x, y, width = 100, height = 20) => ({ x, y, width, height });

function add(plan, parent, kind, rect, style = {}, next = null) {
  const node = new LayoutNode(kind, { ...PLAIN, ...(kind !== 'widget' && { zIndex: null }), ...style });
  node.paints = kind === 'widget' && parent !== null;
  plan.insert(node, parent, next);
  plan.place(node, rect);
  return node;
}

function stageOf(count) {
  const plan = new SharingPlan(new SurfaceGroups(), () => true);
  const stage = add(plan, null, 'widget', box(0, 0, 100, 20 * count));
  const rows = Array.from({ length: count }, (_, i) => add(plan, stage, 'widget', box(0, 20 * i)));
  plan.settle();
  return { plan, stage, rows };
}

const ownerAfter = (plan, widget) => (plan.settle(), widget.group.owner);

describe('the plan', () => {
  it('puts widgets that only touch in one group', () => {
    const { plan, stage, rows } = stageOf(5);
    expect([...stage.childGroup.members]).to.eql(rows);
    expect(plan.settle()).to.equal(null);
  });

  it('revises one box for one move, however many widgets there are', () => {
    const { plan, rows } = stageOf(5000);
    plan.place(rows[2500], box(300, 0));
    const { placed, left, groups } = plan.settle();
    expect([placed.size, left.length, groups.size]).to.eql([1, 0, 1]);
  });

  it('takes a widget apart while it lies over an earlier one', () => {
    const { plan, stage, rows } = stageOf(3);
    plan.place(rows[1], box(0, 10));
    expect([ownerAfter(plan, rows[0]) === stage, ownerAfter(plan, rows[1]) === rows[1]]).to.eql([true, true]);
    plan.remove(rows[0]);
    expect(ownerAfter(plan, rows[1]) === stage).to.equal(true);
  });

  const overlapping = {
    'unpositioned content': [{}, false],
    'later positioned content': [{ zIndex: 0 }, true],
    'content of negative z-index': [{ zIndex: -1 }, false],
    'a float': [{ floats: true }, true],
  };
  for (const [name, [style, shares]] of Object.entries(overlapping)) {
    it(`${shares ? 'keeps' : 'ends'} sharing where a widget meets ${name}`, () => {
      const { plan, stage, rows } = stageOf(1);
      add(plan, stage, 'content', box(50, 0), style);
      expect([ownerAfter(plan, rows[0]) === stage, stage.isolates]).to.eql([shares, name === 'a float']);
    });
  }

  it("keeps a scroller's own paint apart from its content's", () => {
    const { plan, stage } = stageOf(0);
    const scroller = add(plan, stage, 'widget', box(0, 50), { blocksSharing: true, scrolls: true });
    const inner = add(plan, scroller, 'widget', box(0, 900));
    expect([ownerAfter(plan, inner) === scroller, scroller.group.pinned, inner.group.pinned]).to.eql([
      true,
      true,
      false,
    ]);
    expect(inner.boxOnSurface).to.eql(box(0, 900));
  });

  it('raises an owner for as long as a dropdown sticks out of it', () => {
    const { plan, stage } = stageOf(0);
    const panel = add(plan, stage, 'widget', box(0, 50), { blocksSharing: true });
    const dropdown = add(plan, panel, 'content', box(0, 10), { zIndex: 5, hasPositiveZIndex: true });
    expect(plan.settle().raised.has(panel)).to.equal(true);
    plan.place(dropdown, box(0, 0));
    expect(plan.settle().raised.size).to.equal(0);
  });

  it('takes a widget apart while the content of an earlier boundary overflows onto it', () => {
    const { plan, stage } = stageOf(0);
    const card = add(plan, stage, 'wrapper', box(0, 0), { blocksSharing: true });
    const tall = add(plan, card, 'widget', box(0, 0, 100, 60));
    const below = add(plan, stage, 'widget', box(0, 20));
    expect(ownerAfter(plan, below) === below).to.equal(true);
    plan.place(tall, box(0, 0));
    expect(ownerAfter(plan, below) === stage).to.equal(true);
  });

  it('keeps order through many insertions at one place', () => {
    const { plan, stage, rows } = stageOf(2);
    for (let i = 0; i < 200; i++) add(plan, stage, 'content', box(0, 0), {}, rows[1]);
    for (let node = stage.first; node.next; node = node.next)
      expect(compareOrder(node, node.next)).to.be.below(0);
  });

  it('decides after any edits as it would afresh, and its revisions add up to that', () => {
    const TRAITS = [
      {},
      {},
      {},
      { blocksSharing: true },
      { blocksSharing: true, scrolls: true },
      { zIndex: 2 },
      { floats: true },
      { hasPositionedPseudo: true },
    ];
    const KINDS = ['widget', 'widget', 'wrapper', 'content'];
    const number = fc.noBias(fc.nat(9999));
    const rectOf = (n) =>
      box((n % 7) * 90, (n % 11) * 15, n % 13 ? 100 : 3000, n % 13 ? 20 : 400 + (n % 500));
    const listOf = (root) => ((all) => (walk(root, (node) => void all.push(node)), all))([root]);
    const summary = (all) =>
      all.map(({ group, isolates }) => group && [all.indexOf(group.owner), group.pinned, isolates]);

    forAll(fc.array(fc.tuple(fc.nat(6), number, number), { minLength: 20, maxLength: 60 }), (edits) => {
      const { plan, stage } = stageOf(0);
      const boxes = new Map();
      const settle = () => {
        const { left = [], placed = [] } = plan.settle() ?? {};
        for (const [member] of left) boxes.delete(member);
        for (const member of placed) boxes.set(member, member.boxOnSurface);
      };
      for (const [kind, target, n] of edits) {
        const node = listOf(stage)[target % listOf(stage).length];
        if (kind < 3 && node.kind !== 'content')
          add(plan, node, KINDS[n % 4], rectOf(n), TRAITS[(n >> 2) % 8], n % 3 ? null : node.first);
        else if (node === stage) continue;
        else if (kind === 3) plan.remove(node);
        else if (kind === 4) {
          const rects = listOf(node).map(({ rect }) => rect);
          node.style = { ...node.style, blocksSharing: !node.style.blocksSharing, scrolls: false };
          plan.restyle(node, true);
          listOf(node).forEach((each, i) => plan.place(each, rects[i]));
        } else plan.place(node, rectOf(n));
        if (n % 2) settle();
      }
      settle();

      const fresh = new SharingPlan(new SurfaceGroups(), () => true);
      const copy = (node, parent) => {
        const made = add(fresh, parent, node.kind, node.rect, node.style);
        for (let child = node.first; child; child = child.next) copy(child, made);
        return made;
      };
      const copied = copy(stage, null);
      fresh.settle();
      expect(summary(listOf(stage))).to.eql(summary(listOf(copied)));
      const members = listOf(stage).filter(({ paints }) => paints);
      expect([boxes.size, ...members.map((each) => boxes.get(each))]).to.eql([
        members.length,
        ...members.map(({ boxOnSurface }) => boxOnSurface),
      ]);
    });
  });
});
