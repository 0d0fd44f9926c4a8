import { expect } from 'chai';
import { engine } from '../../test/support/driver.js';
import { mount, pictureOf, warnings } from '../../test/support/fixture.js';
import { BLUE, RED } from '../../test/support/picture.js';
import { setPaint, sketch } from '../../test/support/sketch.js';
import { rgb, Shader, ShaderData } from '../index.js';

const onGpu = engine === 'canvas' ? it.skip : it;
const leftHalf = new Shader(
  'uniform vec4 ink; vec4 paint(vec2 point) { return point.x < size.x / 2. ? ink : vec4(0); }',
);

describe("an author's shader", () => {
  it('paints its rectangle in order and within the clip, by its fallback where there is no WebGL', async () => {
    const picture = await sketch((cx) => {
      cx.roundedBox(cx.rect, 0, rgb(0x0000ff));
      cx.withClipRegion({ x: 30, y: 0, width: 200, height: 100 }, () =>
        cx.shader({ x: 20, y: 10, width: 100, height: 60 }, leftHalf, { ink: rgb(0xff0000) }, (context) =>
          Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 50, 99),
        ),
      );
      cx.roundedBox({ x: 0, y: 50, width: 200, height: 50 }, 0, rgb(0x0000ff));
    });
    expect(picture.find(RED)).to.include({ left: 30, top: 10, right: 70, bottom: 50, count: 1600 });
    expect(picture.find(BLUE).count).to.equal(18_400);
  });

  onGpu('reads data across rows of its texture, column by column, and gets what has changed', async () => {
    const bars = new Shader(
      'flat in float blue; vec4 paint(vec2 point) { return vec4(1. - blue, 0, blue, 1); }',
      {
        columns: `uniform sampler2D heights; flat out float blue;
        vec2 column(float x) { blue = step(100., x); return vec2(0, valueAt(heights, 4000 + int(x))); }`,
      },
    );
    const heights = new ShaderData(9000);
    heights.values.fill(10);
    const before = await sketch((cx) => cx.shader(cx.rect, bars, { heights }));
    expect([before.find(RED).count, before.find(BLUE).count]).to.eql([1000, 1000]);
    heights.values.fill(30);
    heights.changed(4090, 4110);
    const widget = document.querySelector('#widget');
    widget.requestDraw();
    const after = await pictureOf(widget);
    expect(after.differences(before)).to.include({ left: 90, right: 110, count: 400 });
  });

  onGpu('that does not compile logs its line once, and blanks only its widgets', async () => {
    const broken = new Shader('vec4 paint(vec2 point) {\n  return glow(point);\n}');
    const sized = (id) => `<test-sketch id="${id}" style="width:40px;height:40px"></test-sketch>`;
    const { stage, a, b, c } = await mount(
      `<ui-stage id="stage">${['a', 'b', 'c'].map(sized).join('')}</ui-stage>`,
    );
    const [logged, native] = [[], console.error];
    console.error = (...parts) => logged.push(parts.join(' '));
    try {
      for (const widget of [a, c])
        setPaint(widget, (cx) => (cx.roundedBox(cx.rect, 0, rgb(0x0000ff)), cx.shader(cx.rect, broken)));
      setPaint(b, (cx) => cx.shader(cx.rect, leftHalf, { ink: [1, 0, 0, 1] }));
      await pictureOf(stage);
      a.requestDraw();
      const picture = await pictureOf(stage);
      expect([picture.find(BLUE).count, picture.find(RED).count]).to.eql([0, 800]);
    } finally {
      console.error = native;
    }
    expect(logged).to.have.length(1);
    expect(logged[0]).to.match(/Line 2: .*glow.*\nreturn glow\(point\);/);
  });

  onGpu('that does not compile is replaced by its fallback, in order and within the clip', async () => {
    const broken = new Shader('vec4 paint(vec2 point) { return shine(point); }');
    const picture = await sketch((cx) => {
      cx.roundedBox(cx.rect, 0, rgb(0x0000ff));
      cx.withClipRegion({ x: 30, y: 0, width: 200, height: 100 }, () =>
        cx.shader({ x: 20, y: 10, width: 100, height: 60 }, broken, {}, (context) =>
          Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 50, 99),
        ),
      );
      cx.roundedBox({ x: 0, y: 50, width: 200, height: 50 }, 0, rgb(0x0000ff));
    });
    expect(picture.find(RED)).to.include({ left: 30, top: 10, right: 70, bottom: 50, count: 1600 });
    expect(picture.find(BLUE).count).to.equal(18_400);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/Line 1: .*shine/);
  });

  onGpu("is not painted with another widget's uniforms", async () => {
    const picture = await sketch((cx) => {
      cx.shader({ ...cx.rect, height: 10 }, leftHalf, { ink: rgb(0xff0000) });
      cx.shader(cx.rect, leftHalf);
    });
    expect([picture.find(RED).count, warnings]).to.eql([
      1000,
      [`Enamel: a shader's uniform "ink" cannot be set. It was given no value.`],
    ]);
  });
});
