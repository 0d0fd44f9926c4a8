import { expect } from 'chai';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { oneKeyReader } from './one-key-reader.mjs';

const config = {
  languageOptions: { parser: typescript.parser },
  plugins: { enamel: { rules: { keys: oneKeyReader } } },
  rules: { 'enamel/keys': 'error' },
};
const reports = (code) => new Linter().verify(code, config).map(({ ruleId }) => ruleId);

describe('the lint rule for keys', () => {
  for (const code of [
    "if (event.key === 'a') go();",
    'function use(press: KeyboardEvent) { return press.code; }',
    'function use({ key }: KeyboardEvent) {}',
    'function use(press: KeyboardEvent) { const { isComposing } = press; }',
    "element.addEventListener('keydown', ({ key }) => go(key));",
    "on('keyup', (release) => release.keyCode);",
    '(given as KeyboardEvent).key;',
  ])
    it(`refuses ${code}`, () => expect(reports(code)).to.eql(['enamel/keys']));

  for (const code of ['column.key;', 'const { key } = column;', 'keyOf(event) + event.shiftKey;'])
    it(`allows ${code}`, () => expect(reports(code)).to.eql([]));
});
