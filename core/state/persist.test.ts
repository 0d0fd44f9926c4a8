import { expect } from 'chai';
import stored from '../../test/fixtures/preset-v1.json';
import { eventually } from '../../test/support/rest.js';
import { store } from './store.js';

describe('store.persist', () => {
  const saved = () => JSON.parse(localStorage.getItem('kept'));
  const { warn } = console;
  let stop, warnings;
  beforeEach(() => {
    warnings = [];
    console.warn = (message) => warnings.push(message);
  });
  afterEach(() => {
    stop?.();
    console.warn = warn;
    localStorage.removeItem('kept');
    for (const key of Object.keys(store.snapshot())) store.delete(key);
  });

  it('opens a stored preset, but only the keys that it is given', () => {
    localStorage.setItem('kept', JSON.stringify({ ...stored, other: 1 }));
    stop = store.persist('kept', Object.keys(stored));
    expect(store.snapshot()).to.eql(stored);
  });

  it("saves what changes, and leaves defaults and another tab's changes alone", async () => {
    store.restore({ a: 1, b: 2, c: 3 });
    stop = store.persist('kept', ['a', 'b', 'c']);
    localStorage.setItem('kept', '{ "b": 20 }');
    store.set('a', Infinity);
    await eventually(() => expect(saved()).to.eql({ a: { number: 'Infinity' }, b: 20 }));
    store.delete('a');
    await eventually(() => expect(saved()).to.eql({ b: 20 }));
  });

  it('saves at once when the page goes or it is stopped, and not after that', () => {
    stop = store.persist('kept', ['a']);
    store.set('a', 1);
    dispatchEvent(new Event('pagehide'));
    expect(saved()).to.eql({ a: 1 });
    store.set('a', 2);
    stop();
    store.set('a', 3);
    dispatchEvent(new Event('pagehide'));
    expect(saved()).to.eql({ a: 2 });
  });

  it('loads the other keys beside a damaged one', () => {
    localStorage.setItem('kept', '{"gain":null,"title":"Kept"}');
    stop = store.persist('kept', ['gain', 'title']);
    expect([store.snapshot(), warnings.length]).to.eql([{ title: 'Kept' }, 1]);
  });

  it('keeps the defaults in place of damaged values, and says why', () => {
    for (const [text, why] of [
      ['{ "a": 5', 'SyntaxError'],
      ['[5]', 'not a list'],
      ['{ "a": "loud" }', '"a" is a number, so the string'],
    ]) {
      localStorage.setItem('kept', text);
      store.set('a', 1);
      store.persist('kept', ['a'])();
      expect([store.get('a'), localStorage.getItem('kept')]).to.eql([1, text]);
      expect(warnings.at(-1)).to.include(why);
    }
  });

  it('warns when storage is full, and saves the value with the next change', () => {
    const { setItem } = Storage.prototype;
    stop = store.persist('kept', ['a', 'b']);
    store.set('a', 1);
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    dispatchEvent(new Event('pagehide'));
    Storage.prototype.setItem = setItem;
    expect(warnings.join()).to.include('QuotaExceededError');
    store.set('b', 2);
    stop();
    expect(saved()).to.eql({ a: 1, b: 2 });
  });

  it('refuses a missing name or list of keys', () => {
    expect(() => store.persist('', ['a'])).to.throw(TypeError, 'needs a name');
    expect(() => store.persist('kept', 'a')).to.throw(TypeError, 'a list of keys, not a');
  });
});
