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

  onGpu('takes a uniform of each type that GLSL has', async () => {
    const data = [1, 2].map((number) => {
      const each = new ShaderData(1);
      each.values[0] = number;
      return each;
    });
    // The declaration, the uniforms, and what then holds in GLSL.
    const cases = [
      ['float a', { a: 0.5 }, 'a == .5'],
      ['float b[2]', { b: [1, 2] }, 'b[1] == 2.'],
      ['int c', { c: -3 }, 'c == -3'],
      ['uint d', { d: 3e9 }, 'd == 3000000000u'],
      ['bool e', { e: true }, 'e'],
      ['vec2 f', { f: { x: 1, y: 2 } }, 'f.y == 2.'],
      ['vec3 g[2]', { g: [1, 2, 3, 4, 5, 6] }, 'g[1].z == 6.'],
      ['ivec4 h', { h: [1, 2, 3, -4] }, 'h.w == -4'],
      ['uvec2 i', { i: [1, 2] }, 'i.y == 2u'],
      ['bvec3 j', { j: [0, 0, 1] }, 'j.z && !j.x'],
      ['mat2 k', { k: [1, 2, 3, 4] }, 'k[1].x == 3.'],
      ['mat2x3 l', { l: [1, 2, 3, 4, 5, 6] }, 'l[1].x == 4.'],
      ['struct Light { float power; } m[2]', { 'm[0].power': 1, 'm[1].power': 2 }, 'm[1].power == 2.'],
      ['sampler2D n, o', { n: data[0], o: data[1] }, 'valueAt(o, 0) - valueAt(n, 0) == 1.'],
    ];
    const shaders = cases.map(
      ([declaration, , holds]) =>
        new Shader(`uniform ${declaration}; vec4 paint(vec2 point) { return vec4(${holds}, 0, 0, 1); }`),
    );
    const picture = await sketch((cx) =>
      shaders.forEach((shader, i) =>
        cx.shader({ x: 10 * i, y: 0, width: 10, height: 10 }, shader, cases[i][1]),
      ),
    );
    const wrong = cases.filter((_, i) => picture.at(10 * i + 5, 5).join() !== RED.join());
    expect([wrong.map(([declaration]) => declaration), warnings]).to.eql([[], []]);
  });

  onGpu('names a uniform whose value does not fit its type, and paints nothing with it', async () => {
    const cases = [
      ['vec4 a', [1, 0, 0], 'a.x', 'The length of its type is 4, not 3.'],
      ['vec3 b', rgb(0xff0000), 'b.x', 'The length of its type is 3, not 4.'],
      ['vec2 c', 1, 'c.x', 'The length of its type is 2, not 1.'],
      ['float d', [1, 1], 'd', 'The length of its type is 1, not 2.'],
      ['vec2 e[2]', [1, 1, 1], 'e[1].x', 'The length of its type is 2, not 3.'],
      ['vec4 f', { r: 1, g: 0, b: 0 }, 'f.x', 'It takes only numbers.'],
      ['mat3 g', [1, 0, 0, 1], 'g[0].x', 'The length of its type is 9, not 4.'],
    ].map(([declaration, value, read, message]) => ({
      name: /\w+ (\w)/.exec(declaration)[1],
      shader: new Shader(
        `uniform ${declaration}; vec4 paint(vec2 p) { return vec4(1, 0, 0, 1. + ${read}); }`,
      ),
      value,
      message,
    }));
    const picture = await sketch((cx) => {
      for (const { shader, name, value } of cases) cx.shader(cx.rect, shader, { [name]: value });
    });
    expect([picture.find(RED).count, warnings]).to.eql([
      0,
      cases.map(({ name, message }) => `Enamel: a shader's uniform "${name}" cannot be set. ${message}`),
    ]);
  });

  onGpu('fills the rest of an array with zeros, not with what it was given before', async () => {
    const last = new Shader(
      'uniform float all[2]; vec4 paint(vec2 p) { return vec4(all[1], 0, 1. - all[1], 1); }',
    );
    const picture = await sketch((cx) => {
      cx.shader({ x: 0, y: 0, width: 10, height: 10 }, last, { all: [1, 1] });
      cx.shader({ x: 10, y: 0, width: 10, height: 10 }, last, { all: [1] });
    });
    expect([picture.find(RED).count, picture.find(BLUE).count]).to.eql([100, 100]);
  });

  onGpu('names a sampler that is given no data', async () => {
    const reader = new Shader(
      'uniform sampler2D data; vec4 paint(vec2 p) { return vec4(valueAt(data, 0)); }',
    );
    await sketch((cx) => cx.shader(cx.rect, reader, { data: [1, 2] }));
    expect(warnings).to.eql([`Enamel: a shader's uniform "data" cannot be set. A sampler takes ShaderData.`]);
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
