import { expect } from 'chai';
import { div, panel, slider, stage, text } from '../../../../test/support/fake-layout.js';
import { FakePage } from '../../../../test/support/fake-page.js';
import { fc, forAll } from '../../../../test/support/property.js';
import { HiddenContent, MAX_KEPT_NODES } from './hidden-content.js';
import { Reach } from './selectors.js';
import { SharedTracking } from './shared-tracking.js';

const pageOf = (...content) => new FakePage(SharedTracking, content);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const sliders = (count) => times(count, (i) => slider(`s${i}`));
const rows = (count) => times(count, (i) => div(`row${i}`, {}, [slider(`s${i}`)]));
/** The numbers of the sliders among `ids`, each once and in order. */
const numbersIn = (ids) =>
  [...new Set(ids)].flatMap((id) => (/^s\d/.test(id) ? Number(id.slice(1)) : [])).sort((a, b) => a - b);
const range = (first, last) => times(last - first + 1, (i) => first + i);

describe('what shared tracking measures', () => {
  it('is nothing at rest', () => {
    expect(pageOf(stage('stage', {}, sliders(100))).settle()).to.eql({ styles: [], boxes: [], frames: 0 });
  });

  it('is a few neighbours on each side of a change that moves nothing', () => {
    const page = pageOf(stage('stage', {}, sliders(1000)));
    page.restyle(page.get('s500'), { width: 90 });
    const { styles, boxes } = page.settle();
    expect(styles).to.eql(['s500']);
    expect(numbersIn(boxes)).to.eql(range(492, 508));
  });

  it('is everything that a change pushes along', () => {
    const page = pageOf(stage('stage', { height: 99 }, sliders(1000)));
    page.restyle(page.get('s900'), { height: 50 });
    expect(numbersIn(page.settle().boxes)).to.eql(range(892, 999));
    expect(page.nodeOf('s999').boxOnSurface.y).to.equal(999 * 20 + 30);
  });

  it('includes what a removal pulls up', () => {
    const page = pageOf(stage('stage', {}, sliders(100)));
    page.remove(page.get('s50'));
    page.settle();
    expect(page.nodeOf('s99').boxOnSurface.y).to.equal(98 * 20);
  });

  it('includes what text pushes along', () => {
    const page = pageOf(stage('stage', {}, [text('Short'), slider('s0')]));
    page.setText(page.get('text'), 'Long enough for two lines. '.repeat(3));
    page.settle();
    expect(page.nodeOf('s0').boxOnSurface.y).to.equal(32);
  });

  it('leaves out the inside of a boundary that has only moved', () => {
    const page = pageOf(stage('stage', {}, [div('gap'), panel('card', { opacity: 0.5 }, sliders(100))]));
    page.restyle(page.get('gap'), { height: 30 });
    expect(numbersIn(page.settle().boxes)).to.eql([]);
    expect([page.nodeOf('card').rect.y, page.nodeOf('s1').rect.y]).to.eql([30, 20]);
  });

  it('is only the outermost widgets after a change outside them', () => {
    const page = pageOf(div('header'), stage('stage', {}, rows(100)));
    page.restyle(page.get('header'), { height: 30 }, 'class');
    expect(page.settle()).to.eql({ styles: [], boxes: ['stage'], frames: 1 });
  });

  it('is every child once they are out of reading order', () => {
    const page = pageOf(stage('stage', {}, sliders(100)));
    page.restyle(page.get('s10'), { height: 100, margin: -99 });
    page.settle();
    page.restyle(page.get('s10'), { height: 20 });
    page.settle();
    page.restyle(page.get('s90'), { width: 90 });
    expect(numbersIn(page.settle().boxes)).to.eql(range(0, 99));
  });
});

describe('whose style shared tracking reads', () => {
  it("is a wrapper's when its attribute changes, which can end sharing and start it again", () => {
    const page = pageOf(stage('stage', {}, rows(100)));
    page.restyle(page.get('row5'), { opacity: 0.5 }, 'class');
    expect(page.settle().styles).to.eql(['row5']);
    expect([page.ownerOf('s5'), page.ownerOf('s6')]).to.eql(['s5', 'stage']);
    page.restyle(page.get('row5'), { opacity: undefined }, 'class');
    page.settle();
    expect(page.ownerOf('s5')).to.equal('stage');
  });

  it("is every wrapper's, a few a frame, when a selector such as `:has` could pass a change on", () => {
    const page = pageOf(div('header'), stage('stage', {}, rows(100)));
    page.reader.reach = Reach.anywhere;
    page.get('row99').css = { opacity: 0.5 };
    page.restyle(page.get('header'), {}, 'class');
    const { styles, frames } = page.settle();
    expect([styles.length, frames]).to.eql([100, 4]);
    expect(page.ownerOf('s99')).to.equal('s99');
  });

  it('is that of content again once a widget turns up in it', () => {
    const page = pageOf(stage('stage', {}, [div('note', {}, [div('inner', { height: 20 })]), slider('s0')]));
    expect(page.nodeOf('note').kind).to.equal('content');
    page.insert(page.get('inner'), slider('s1'));
    page.settle();
    expect([page.nodeOf('note').kind, page.ownerOf('s1')]).to.eql(['wrapper', 'stage']);
  });
});

describe('after any edits, shared tracking', () => {
  const pick = (list, number) => list[number % list.length];
  let lastId = 0;
  const id = () => `n${++lastId}`;
  const cell = () => slider(id(), { width: 90 });
  const CONTENT = [
    cell,
    () => text('Some words'),
    () => div(id(), { height: 13 }),
    () => div(id(), {}, [text('Name'), cell()]),
    () => panel(id(), { wraps: true }, times(6, cell)),
    () => div(id(), { display: 'contents' }, times(2, cell)),
    () => panel(id(), { height: 50, scrollTop: 10 }, times(4, cell)),
  ];
  const STYLES = [
    { height: 33 },
    { height: undefined },
    { width: 150 },
    { width: 60 },
    { margin: 7 },
    { margin: -9 },
    { opacity: 0.5 },
    { opacity: undefined },
    { border: 2 },
    { display: 'none' },
    { display: 'block' },
    { left: 40, top: 30 },
    { left: undefined },
    { left: 0, top: 15, zIndex: 2 },
  ];
  /** Each takes the page, a node inside its stage and a number, and returns the node whose subtree it has changed. */
  const EDITS = {
    insert(page, next, n) {
      const added = pick(CONTENT, n)();
      page.insert(next.parentNode, added, next);
      return added;
    },
    remove(page, node) {
      page.remove(node);
      return node;
    },
    change(page, node, n) {
      if (node.css) page.restyle(node, pick(STYLES, n));
      else page.setText(node, 'word '.repeat(n % 30));
      return node;
    },
  };
  const number = fc.noBias(fc.nat(9999));
  const edit = fc.tuple(fc.constantFrom('insert', 'remove', 'change', 'change', 'change'), number, number);
  const stageOf = (count, css = {}) =>
    stage(
      'stage',
      css,
      times(count, (i) => pick(CONTENT, i)()),
    );
  const apply = (page, [kind, target, n]) =>
    EDITS[kind](page, pick(page.get('stage').all.slice(1), target), n);

  /** Where each rendered widget paints, and which are raised. */
  function summaryOf({ body, tracking, raised }) {
    const widgets = body.all.filter(({ isWidget, isRendered }) => isWidget && isRendered);
    const places = widgets.map((widget) => {
      const node = tracking.nodes.get(widget);
      return [widget.id, node.rect, node.group?.owner.source.id, node.group && node.boxOnSurface];
    });
    return { places, raised: raised.toSorted() };
  }

  it('has the plan that measuring everything gives', () => {
    forAll(
      fc.tuple(fc.boolean(), fc.array(edit, { minLength: 5, maxLength: 15 })),
      ([wraps, edits]) => {
        const page = pageOf(stageOf(40, { wraps }));
        for (const each of edits) {
          apply(page, each);
          if (each[2] % 3) page.settle();
        }
        page.settle();
        expect(summaryOf(page)).to.eql(summaryOf(new FakePage(SharedTracking, page.body)));
      },
      200,
    );
  });

  it('has read in proportion to what has changed, not to the page', () => {
    const page = pageOf(stageOf(700));
    const count = page.body.all.length;
    let cheapEdits = 0;
    forAll(
      edit,
      (each) => {
        const before = new Map(page.body.all.map((node) => [node, JSON.stringify(node.box)]));
        const edited = apply(page, each).all.length;
        const { styles, boxes } = page.settle();
        const moved = page.body.all.filter((node) => before.get(node) !== JSON.stringify(node.box)).length;
        expect(styles.length).to.be.at.most(3 * edited + 10);
        expect(boxes.length).to.be.at.most(2 * (moved + edited) + 100);
        if (moved < count / 20) cheapEdits++;
      },
      100,
    );
    // The bound says little about an edit that moves most of the page.
    expect(cheapEdits).to.be.above(25);
  });
});

describe('what shared tracking leaves unread', () => {
  it('is the style of what is far from the screen, until a change brings it near', () => {
    const page = new FakePage(
      SharedTracking,
      [stage('stage', {}, [div('gap', { height: 5000 }), ...rows(100)])],
      400,
    );
    expect(page.reader.styles).to.eql(['stage', 'gap']);
    page.restyle(page.get('gap'), { height: 0 });
    expect(numbersIn(page.settle().styles)).to.eql(range(0, 49));
  });

  it('is whatever changes while it is hidden', () => {
    const page = pageOf(stage('stage', {}, [div('tab', {}, sliders(100))]));
    const kept = page.nodeOf('s99');
    page.restyle(page.get('tab'), { display: 'none' });
    page.settle();
    page.restyle(page.get('s5'), { height: 50 });
    expect(numbersIn(page.settle().styles)).to.eql([]);
    page.restyle(page.get('tab'), { display: 'block' });
    page.settle();
    expect([page.nodeOf('s99') === kept, kept.boxOnSurface.y]).to.eql([true, 99 * 20 + 30]);
  });
});

describe('hidden content', () => {
  it('is kept up to a limit, and the oldest goes first', () => {
    const discarded = [];
    const hidden = new HiddenContent(({ source }) => discarded.push(source));
    const half = times(MAX_KEPT_NODES / 2, () => ({})).reduce((next, node) => Object.assign(node, { next }));
    for (const source of 'abc') hidden.keep({ source, first: half }, null);
    expect([discarded, hidden.get('a'), hidden.get('b').node.source]).to.eql([['a'], undefined, 'b']);
  });
});
