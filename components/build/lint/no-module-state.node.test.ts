import { expect } from 'chai';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { noModuleState } from './no-module-state.mjs';

function reports(code, entry = false) {
  const config = {
    languageOptions: { parser: typescript.parser },
    plugins: { enamel: { rules: { state: noModuleState } } },
    rules: { 'enamel/state': ['error', { entry }] },
  };
  return new Linter().verify(code, config).map(({ messageId, message }) => messageId ?? message);
}

describe('the lint rule for module state', () => {
  for (const code of [
    'let count = 0;',
    'export const open = new Set<Element>();',
    'export const scene = new Scene() as Graph;',
    'const pages = []; export const add = (page) => pages.push(page);',
    'const last = { at: { x: 0 } }; function move() { last.at.x++; }',
    'class Watch { static readonly all = new Map(); }',
  ])
    it(`refuses ${code}`, () => expect(reports(code)).to.eql(['variable']));

  for (const code of ['start();', 'if (hasPage) enter(document);']) {
    it(`refuses ${code} but in an entry`, () =>
      expect([reports(code), reports(code, true)]).to.eql([['work'], []]));
  }

  for (const code of [
    "const TAGS = new Set(['a']);",
    'const sizes = new WeakMap(); const keep = (key) => sizes.set(key, 1);',
    'function count() { let n = 0; const seen = new Set(); seen.add(n++); }',
    "define('ui-part', Part);",
  ])
    it(`allows ${code}`, () => expect(reports(code)).to.eql([]));
});
