import { expect } from 'chai';
import { BLUE, Picture, RED, WHITE } from './picture.js';

const rowOf = (...colors) =>
  Object.assign(new Picture(), {
    data: colors.flatMap((color) => [...color, 255]),
    width: colors.length,
    height: 1,
  });

describe('the box around some pixels', () => {
  const picture = rowOf(WHITE, RED, RED, WHITE);

  it('has their count and edges', () => {
    expect(picture.find(RED)).to.eql({ count: 2, left: 1, top: 0, right: 3, bottom: 1, width: 2, height: 1 });
  });

  it('has a count of 0 and cannot be measured, if there are none', () => {
    const boxes = [
      picture.find(BLUE),
      picture.tinted(BLUE),
      picture.where(() => false),
      picture.differences(picture),
    ];
    for (const box of boxes) {
      expect([box.count, JSON.stringify(box)]).to.eql([0, '{"count":0}']);
      for (const measure of ['left', 'top', 'right', 'bottom', 'width', 'height'])
        expect(() => box[measure]).to.throw(`No pixel matches, so there is no ${measure}`);
    }
  });

  it('does not equal another, if neither has any', () => {
    expect(() => expect(picture.find(BLUE)).to.eql(picture.find(BLUE))).to.throw('No pixel matches');
  });
});
