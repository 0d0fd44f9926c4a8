import { expect } from 'chai';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { AREA_SLACK, BLUE, RED, WHITE } from '../../test/support/picture.js';
import { setPaint, sketch } from '../../test/support/sketch.js';
import { rgb } from '../index.js';

const red = rgb(0xff0000);
const blue = rgb(0x0000ff);
const box = { x: 20, y: 20, width: 100, height: 60 };

/** The same box as the browser paints it. */
async function byCss(style) {
  const { page } = await mount(
    `<div id="page" style="width:200px;height:100px;display:flow-root"><div style="margin:20px;width:100px;height:60px;box-sizing:border-box;${style}"></div></div>`,
  );
  return pictureOf(page);
}

describe('shapes', () => {
  it('that meet leave no seam and no overlap, however their shared edge was summed', async () => {
    const size = 418 / 40;
    const clear = rgb(0xff0000, 0.5);
    const ways = [
      (cx, cell) => cx.roundedBox(cell, 0, clear),
      (cx, cell) => cx.gradient(cell, { from: clear, to: clear }),
      (cx, cell) => cx.withClipRegion(cell, () => cx.roundedBox(cx.rect, 0, clear)),
    ];
    const picture = await sketch(
      (cx) => {
        for (let i = 0; i < 40; i++) {
          ways.forEach((paint, row) => paint(cx, { x: i * size, y: 10 * row, width: size, height: 10 }));
          cx.roundedBox({ x: 0, y: 30 + i * size, width: 418, height: size }, 0, clear);
        }
      },
      { style: 'width:418px;height:448px' },
    );
    expect(picture.find([255, 128, 128], 3).count).to.equal(418 * 448);
  });

  const likeCss = {
    'a square box': [(cx) => cx.roundedBox(box, 0, red), 'background:red', 0],
    'a see-through box': [(cx) => cx.roundedBox(box, 0, rgb(0xff0000, 0.5)), 'background:#ff000080', 2],
    'four radii': [
      (cx) => cx.roundedBox(box, [0, 10, 20, 30], red),
      'background:red;border-radius:0 10px 20px 30px',
      70,
    ],
    'a radius too large': [(cx) => cx.roundedBox(box, 999, red), 'background:red;border-radius:999px', 70],
    'a square border': [(cx) => cx.border(box, 0, 3, red), 'border:3px solid red', 0],
    'a round border': [(cx) => cx.border(box, 14, 4, red), 'border:4px solid red;border-radius:14px', 80],
    'a cut corner': [
      (cx) => cx.roundedBox(box, [-20, 0, 0, 0], red),
      'background:red;clip-path:polygon(20px 0,100% 0,100% 100%,0 100%,0 20px)',
      70,
    ],
    'a circle': [(cx) => cx.circle({ x: 70, y: 50 }, 30, red), 'background:red;clip-path:circle(30px)', 80],
    'a gradient': [
      (cx) => cx.gradient(box, { from: red, to: rgb(0x0000ff, 0.2), angle: 120 }),
      'background:linear-gradient(120deg,red,#0000ff33)',
      4,
    ],
    'a shadow': [
      (cx) => [cx.shadow(box, 16, 12, blue), cx.roundedBox(box, 16, blue)],
      'background:blue;border-radius:16px;box-shadow:0 0 12px blue',
      50,
    ],
  };
  for (const [name, [paint, css, tolerance]] of Object.entries(likeCss)) {
    it(`draws ${name} as CSS does`, async () => {
      const drawn = await sketch(paint);
      expect(drawn.differences(await byCss(css), tolerance).count).to.equal(0);
    });
  }

  it('draws a level line sharp and a slanted one smooth', async () => {
    const level = await sketch((cx) => cx.line({ x: 10, y: 30.3 }, { x: 90, y: 30.3 }, 1, red));
    expect(level.find(RED)).to.include({ height: 1, width: 80, top: 30 });
    const slanted = await sketch((cx) => cx.line({ x: 90, y: 10 }, { x: 10, y: 70 }, 4, red));
    expect([slanted.at(50, 40), slanted.at(20, 20)]).to.eql([RED, WHITE]);
    expect(slanted.ink()).to.be.closeTo(100 * 4 + Math.PI * 4, 4 * AREA_SLACK);
  });

  it('joins a see-through polyline with no darker or missing pixels', async () => {
    const points = [
      [10, 80],
      [50, 15],
      [50, 15],
      [70, 80],
      [120, 80],
      [190, 20],
    ].map(([x, y]) => ({ x, y }));
    const [solid, faint] = [
      await sketch((cx) => cx.polyline(points, 12, red)),
      await sketch((cx) => cx.polyline(points, 12, rgb(0xff0000, 0.5))),
    ];
    expect(faint.where(([, green]) => green < 125).count).to.equal(0);
    expect(points.map(({ x, y }) => solid.at(x, y))).to.eql(points.map(() => RED));
    expect(solid.where((pixel, x, y) => Math.hypot(x - 69.5, y - 79.5) < 5 && pixel[1] > 0).count).to.equal(
      0,
    );
  });

  it('draws arcs clockwise from the right', async () => {
    const centre = { x: 100, y: 50 };
    const quarter = await sketch((cx) => cx.arc(centre, 40, 0, Math.PI / 2, 6, red));
    expect([quarter.at(128, 78), quarter.at(128, 22), quarter.at(72, 78)]).to.eql([RED, WHITE, WHITE]);
    const ring = await sketch((cx) => cx.arc(centre, 40, 1, 99, 6, red));
    expect(ring.ink()).to.be.closeTo(2 * Math.PI * 40 * 6, 8 * AREA_SLACK);
  });

  it('has no gap in a whole ring, and nothing opposite an arc of no length', async () => {
    // The axis of each runs through the middles of pixels.
    const centre = { x: 100, y: 50.5 };
    const ring = await sketch((cx) => cx.arc(centre, 40, -Math.PI, Math.PI, 6, red));
    const dot = await sketch((cx) => cx.arc(centre, 40, 0, 0, 6, red));
    expect([ring.at(140, 50), ring.at(60, 50), dot.at(60, 50)]).to.eql([RED, RED, WHITE]);
  });

  it('nests clips, and ends them', async () => {
    const picture = await sketch((cx) => {
      cx.withClipRegion(box, () =>
        cx.withClipRegion({ x: 100, y: 0, width: 90, height: 50 }, () => cx.roundedBox(cx.rect, 0, red)),
      );
      cx.roundedBox({ x: 0, y: 0, width: 5, height: 5 }, 0, blue);
    });
    expect(picture.find(RED)).to.include({ left: 100, top: 20, right: 120, bottom: 50, count: 600 });
    expect(picture.find(BLUE).count).to.equal(25);
  });

  it('paints outside its box, with no scrollbar and without taking clicks', async () => {
    const { scroller, widget, beside } = await mount(
      `<div id="scroller" style="overflow:auto;width:100px;padding-top:60px"><test-sketch id="widget" style="height:40px"></test-sketch></div>
       <div id="beside" style="position:absolute;top:0;width:100px;height:50px;z-index:-1"></div>`,
    );
    setPaint(widget, (cx) => cx.roundedBox({ x: -40, y: -40, width: 200, height: 200 }, 0, red));
    expect((await pictureOf(scroller)).find(RED)).to.include({ top: 20, count: 8000 });
    expect([scroller.scrollWidth, scroller.scrollHeight]).to.eql([100, 100]);
    expect(document.elementsFromPoint(50, 40)).to.include(beside).and.not.include(widget);
  });

  it('ignores NaN and survives huge sizes', async () => {
    const picture = await sketch((cx) => {
      cx.roundedBox({ ...box, x: NaN }, 0, red);
      cx.line({ x: NaN, y: 0 }, { x: 9, y: 9 }, 2, red);
      cx.text(box, 'x', { size: NaN, color: red });
      cx.withClipRegion(box, () =>
        cx.roundedBox({ x: -1e12, y: -1e12, width: 2e12, height: 2e12 }, NaN, blue),
      );
    });
    expect(picture.find(BLUE).count).to.equal(6000);
    expect(picture.find(WHITE).count).to.equal(14000);
  });

  it('draws more quads than fit in one batch', async () => {
    const picture = await sketch((cx) => {
      for (let i = 0; i < 80_000; i++) {
        cx.roundedBox(
          { x: i % 200, y: Math.floor(i / 200) % 100, width: 1, height: 1 },
          0,
          i < 60_000 ? red : blue,
        );
      }
    });
    expect(picture.find(BLUE).count).to.equal(20_000);
  });
});
