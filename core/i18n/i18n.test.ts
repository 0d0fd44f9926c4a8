import { expect } from 'chai';
import { i18n } from '../../components/index.js';
import { user, withPage } from '../../test/support/driver.js';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { untilAtRest } from '../../test/support/rest.js';
import { catalog } from './catalog.js';

const utf8 = (text) => [...new TextEncoder().encode(text)];
const utf16 = (text, order) =>
  [...text].flatMap((letter) => order.map((shift) => (letter.charCodeAt(0) >> shift) & 255));
const base64 = (bytes) => btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''));

async function serve(name, text, encode = utf8) {
  await user.call('answer', `**/${name}`, { base64: base64(encode(text)) });
  return `/locales/${name}`;
}
const load = async (...file) => i18n.load(await serve(...file));
const failure = (loading) =>
  loading.then(
    () => 'it loaded',
    ({ message }) => message,
  );

const FILES = {
  yml: '_version: 2\nmenu:\n  en: Menu\n  open:\n    no: Åpne\n    zh_tw: |-\n      開啟\n      %{name}\n',
  json: '{\n"_version": 2, "menu": { "en": "Menu",\n"open": { "no": "Åpne", "zh_tw": "開啟\\n%{name}" } } }',
  toml: '_version = 2\n[menu]\nen = "Menu"\n[menu.open]\nno = "Åpne"\nzh_tw = """開啟\n%{name}"""\n',
};
const SAVINGS = {
  'UTF-8': utf8,
  'a byte-order mark and CRLF': (text) => utf8(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`, [0, 8]),
  'UTF-16BE with no mark': (text) => utf16(text, [8, 0]),
};

describe('translations', () => {
  afterEach(() => {
    catalog().messages.clear();
    i18n.locale = 'en';
  });

  for (const [extension, text] of Object.entries(FILES)) {
    it(`read the same from ${extension}, however it was saved`, async () => {
      for (const [saving, encode] of Object.entries(SAVINGS)) {
        catalog().messages.clear();
        await load(`APP.${extension.toUpperCase()}`, text, encode);
        const said = [
          i18n.t('menu'),
          i18n.t('menu.open', {}, 'no'),
          i18n.t('menu.open', { name: 'x' }, 'zh-TW'),
        ];
        expect([i18n.locales, said], saving).to.eql([
          ['en', 'no', 'zh-TW'],
          ['Menu', 'Åpne', '開啟\nx'],
        ]);
      }
    });
  }

  it('take a locale from the file name, merge in the order of the calls, and fall back step by step', async () => {
    const urls = [
      await serve('user.en.yaml', 'a:\n  b: one\n  c: yes\n  d: 1.10\n  e: e'),
      await serve('en.json', '{"a.b": "two", "__proto__": {"x": "y"}}'),
      await serve('zh.toml', 'a.c = "中"\na.e = "中"'),
      await serve('user.zh_tw.yml', 'a.e: 台\na.c:'),
    ];
    await Promise.all(urls.map((url) => i18n.load(url)));
    i18n.locale = 'zh_tw';
    expect(['a.e', 'a.c', 'a.b', 'a.d', 'a.z', 'toString'].map((key) => i18n.t(key))).to.eql([
      '台',
      '中',
      'two',
      '1.10',
      'a.z',
      'toString',
    ]);
    expect([i18n.t('a.c', {}, 'en'), {}.x]).to.eql(['yes', undefined]);
  });

  it('fill arguments in one pass, format numbers and pick plural forms', () => {
    i18n.add('de', { hello: '%{a} %{b} %{c} %{constructor}' });
    expect(i18n.t('hello', { a: '%{b} $&', b: 1234.5 }, 'de')).to.equal(
      '%{b} $& 1.234,5 %{c} %{constructor}',
    );
    i18n.add('ru', {
      files: { zero: 'нет', one: '%{count} файл', few: '%{count} файла', other: '%{count} файлов' },
    });
    i18n.add('en', { cats: { one: 'a cat', other: 'cats' } });
    expect([0, 21, 3, 5].map((count) => i18n.t('files', { count }, 'ru'))).to.eql([
      'нет',
      '21 файл',
      '3 файла',
      '5 файлов',
    ]);
    expect(i18n.t('cats', { count: 21 }, 'ru')).to.equal('cats');
  });

  it('refuse a bad file with its name, line and cause, and keep what was loaded', async () => {
    await load('en.yml', 'a: kept');
    const laughs = Array.from(
      { length: 9 },
      (_, i) => `k${i + 1}: &k${i + 1} [${Array(9).fill(`*k${i}`)}]`,
    ).join('\n');
    for (const [name, text, cause] of [
      ['en.yml', 'a: lost\nb: [\nc: d', /line 3: it is not YAML/],
      ['en.yml', 'a: lost\na: again', /line 2: it is not YAML \(duplicated/],
      ['en.json', '{"a": "lost",\n"b" 1}', /line 2: it is not JSON/],
      ['en.toml', 'a = "lost"\n\nb = ', /line 3: it is not TOML/],
      ['en.yml', `a: lost\nb: ${'['.repeat(9000)}`, /line 2: it nests more than 32/],
      ['en.json', `\n${'{"a":'.repeat(9000)}`, /line 2: it nests more than 32/],
      ['en.toml', `a = "lost"\n${'b.'.repeat(40)}c = "x"`, /line 2, .*: it nests more than 32/],
      ['en.yml', `k0: &k0 x\n${laughs}`, /more than 200000 entries/],
      [
        'app.yml',
        '_version: 2\na:\n  en: lost\n  my text: x',
        /line 4, "a.my text": "my text" is not a locale/,
      ],
      ['en.yml', '<!doctype html>\n<title>App</title>', /the server answered with a web page/],
      ['en.json', '<!-- App -->\n<html lang="en">', /the server answered with a web page/],
      ['en.toml', '<html><body>Not found', /the server answered with a web page/],
      ['messages.yml', 'a: lost', /"messages" is not a locale/],
      ['en.yml', 'just words', /expected keys/],
      ['en.ini', 'a=lost', /must end in/],
    ]) {
      const message = await failure(load(name, text));
      expect(message).to.include(name).and.match(cause);
    }
    const huge = URL.createObjectURL(new Blob([' '.repeat(5e6)]));
    expect(await failure(i18n.load(huge, { format: 'json' }))).to.include('larger than 4 MB');
    expect(i18n.t('a')).to.equal('kept');
  });

  it('update texts, numbers, labels, direction and the words of the kit in place', async () => {
    i18n.add('en', { hello: 'Hello %{name}', gain: 'Gain' });
    i18n.add('he', { hello: 'שלום %{name}', gain: 'הגבר', enamel: { progress: 'התקדמות' } });
    i18n.add('de', { hello: 'Hallo %{name}' });
    const { text, near, number, slider } =
      await mount(`<ui-text id="text" message="hello" args='{"name":"<i>"}'></ui-text>
      <div lang="de"><ui-text id="near" message="hello"></ui-text><ui-number id="number" value="1234.5"></ui-number></div>
      <ui-slider id="slider" i18n-label="gain"></ui-slider><ui-progress value="0"></ui-progress>`);
    const inkLeft = async () => (await pictureOf(text)).where(([r]) => r < 128).left;
    expect([text.textContent, (await inkLeft()) < 5, number.textContent, slider.label]).to.eql([
      'Hello <i>',
      true,
      '1.234,5',
      'Gain',
    ]);
    i18n.locale = 'he';
    near.args = { name: 'Uwe' };
    expect([
      (await inkLeft()) > 700,
      text.textContent,
      slider.label,
      near.textContent,
      getComputedStyle(near).direction,
    ]).to.eql([true, 'שלום <i>', 'הגבר', 'Hallo Uwe', 'ltr']);
    expect(await user.countByRole('progressbar', { name: 'התקדמות' })).to.equal(1);
    number.parentNode.lang = 'en-US';
    number.options = { style: 'currency', currency: 'USD' };
    await untilAtRest();
    expect(number.textContent).to.equal('$1,234.50');
  });

  it('load a parser only when a file needs it', () =>
    withPage('', {}, async (page) => {
      await page.call('answer', '**/en.toml', { base64: btoa('a = "b"') });
      const loaded = await page.evaluate(`await (await import('/dist/enamel.js')).i18n.load('/en.toml');
        return performance.getEntriesByType('resource').flatMap(({ name }) => /chunks.(yaml|toml|json)/.exec(name)?.[1] ?? [])`);
      expect(loaded).to.eql(['toml']);
    }));
});
