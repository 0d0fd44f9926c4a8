import { expect } from 'chai';
import { TextShaper } from './shaper.js';

const FONT = { family: 'serif', size: 10, weight: 400, italic: false, tabular: false, rtl: false, lang: '' };

/** A shaper with no baked fonts, whose browser gives each character 5 px, and none to a combining mark. */
function setUp() {
  const measured = [];
  const measure = (text) => {
    measured.push(text);
    return { width: 5 * text.replaceAll('\u0301', '').length };
  };
  const fonts = { faceFor: () => undefined, request() {}, watchPageFonts() {} };
  const shaper = new TextShaper(fonts, { measure });
  const cut = (text, room) => shaper.truncate(shaper.shape(text, FONT, room), room).text;
  return { shaper, measured, cut };
}

describe('the text shaper', () => {
  it('shapes little more of a long text than fits', () => {
    const { measured, cut } = setUp();
    expect(cut('x'.repeat(4000), 100)).to.equal(`${'x'.repeat(19)}…`);
    expect(Math.max(...measured.map(({ length }) => length))).to.equal(64);
  });

  it('cuts where shaping the whole text would', () => {
    const { shaper, cut } = setUp();
    const texts = [
      'word '.repeat(200),
      `e${'\u0301'.repeat(9)}`.repeat(300),
      `a${'😀'.repeat(400)}`,
      'x'.repeat(65),
    ];
    for (const text of texts)
      for (let room = 0; room < 2000; room += 53)
        expect(cut(text, room), `${room} px`).to.equal(shaper.truncate(shaper.shape(text, FONT), room).text);
  });

  it('keeps thousands of short lines, but only a few long ones', () => {
    const remembersFirstOf = (count, length) => {
      const { shaper } = setUp();
      const shape = (i) => shaper.shape(String(i).padEnd(length, 'x'), FONT);
      const first = shape(0);
      for (let i = 1; i < count; i++) shape(i);
      return shape(0) === first;
    };
    expect(remembersFirstOf(5000, 6)).to.equal(true);
    expect(remembersFirstOf(20, 4000)).to.equal(true);
    expect(remembersFirstOf(100, 4000)).to.equal(false);
  });
});
