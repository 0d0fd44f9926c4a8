import { expect } from 'chai';
import { div, panel, slider, text } from '../../../test/support/fake-layout.js';
import { FakePage } from '../../../test/support/fake-page.js';
import { SeparateTracking } from './separate-tracking.js';

const pageOf = (...content) => new FakePage(SeparateTracking, content);
const sliders = (count) => Array.from({ length: count }, (_, i) => slider(`s${i}`));

describe('tracking without sharing', () => {
  it('gives every widget a surface of its own, also inside another', () => {
    const page = pageOf(panel('outer', {}, [slider('inner')]));
    expect([page.ownerOf('outer'), page.ownerOf('inner')]).to.eql(['outer', 'inner']);
  });

  it('reads nothing at rest, nor for new text in a widget', () => {
    const page = pageOf(slider('label', {}, [text('Gain')]));
    page.setText(page.get('text'), 'Level');
    expect(page.settle()).to.eql({ styles: [], boxes: [], frames: 0 });
  });

  it('reads the style of only the widget that has changed', () => {
    const page = pageOf(...sliders(20));
    page.restyle(page.get('s7'), { width: 90 });
    expect(page.settle().styles).to.eql(['s7']);
    expect(page.nodeOf('s7').boxOnSurface).to.eql({ x: 0, y: 0, width: 90, height: 20 });
  });

  it('checks a few widgets a frame after a change elsewhere, and finds a move by part of a pixel', () => {
    const page = pageOf(div('gap'), ...sliders(200));
    page.restyle(page.get('gap'), { height: 3.25 });
    const { styles, boxes, frames } = page.settle();
    expect([styles.length, boxes.length, frames]).to.eql([0, 200, 4]);
    expect(page.nodeOf('s199').rect.y).to.equal(0.25);
  });

  it('follows the scale of an ancestor', () => {
    const page = pageOf(div('outer', {}, sliders(1)));
    page.restyle(page.get('outer'), { scale: 2 });
    page.settle();
    expect(page.nodeOf('s0').space).to.include({ warp: 'scaled', stretchX: 2 });
  });

  it('takes the surface from a hidden widget, and gives it back', () => {
    const page = pageOf(div('outer', {}, sliders(1)));
    page.restyle(page.get('outer'), { display: 'none' });
    page.settle();
    expect(page.nodeOf('s0').group).to.equal(null);
    page.restyle(page.get('outer'), { display: 'block' });
    page.settle();
    expect(page.ownerOf('s0')).to.equal('s0');
  });

  it('follows the size of an inner element that has become a widget', () => {
    const page = pageOf(slider('button', { height: 40 }, [div('spinner', { width: 10, height: 10 })]));
    page.upgrade(page.get('spinner'));
    expect(page.settle().styles).to.have.members(['button', 'spinner']);
    page.restyle(page.get('button'), { width: 150 });
    page.settle();
    page.get('spinner').css.width = 30;
    page.settle();
    expect(page.nodeOf('spinner').rect.width).to.equal(30);
  });

  it('follows the size of an inner element that has moved to another widget', () => {
    const page = pageOf(
      slider('from', { height: 40 }, [div('icon', { width: 10, height: 10 })]),
      slider('to', { height: 40 }),
    );
    const icon = page.get('icon');
    page.restyle(page.get('to'), { width: 150 });
    page.remove(icon);
    page.insert(page.get('to'), icon);
    page.settle();
    icon.css.width = 30;
    page.settle();
    expect(page.nodeOf('to').areas[0].rect.width).to.equal(30);
  });

  it('raises every widget that a dropdown sticks out of, for as long as it does', () => {
    const page = pageOf(panel('outer', {}, [slider('inner')]));
    page.insert(page.get('inner'), div('list', { left: 0, top: 10, height: 90, zIndex: 2 }));
    page.settle();
    expect(page.raised).to.have.members(['outer', 'inner']);
    page.remove(page.get('list'));
    page.settle();
    expect(page.raised).to.eql([]);
  });
});
