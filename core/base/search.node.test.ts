import { expect } from 'chai';
import { closeness, hasWords, searchWords } from './search.js';

describe('a search', () => {
  const finds = (typed, text) => hasWords(text, searchWords(typed));

  it('finds a text by the plain letters of any keyboard, and the other way round', () => {
    const pairs = {
      lodz: 'Łódź',
      tromso: 'Tromsø',
      strasse: 'Straße',
      istanbul: 'İstanbul',
      diyarbakir: 'Diyarbakır',
      'da nang': 'Đà Nẵng',
      oeuvre: 'Œuvre',
      "d'ivoire": 'd’Ivoire',
      file: 'ﬁle',
      abc: 'ＡＢＣ',
      οδοσ: 'ΟΔΌΣ',
      елка: 'Ёлка',
    };
    for (const [plain, written] of Object.entries(pairs))
      expect([finds(plain, written), finds(written, plain)], written).to.eql([true, true]);
  });

  it('keeps apart words that differ in a vowel sign', () => {
    expect([finds('दिल', 'दाल'), finds('दिल', 'दिल्ली')]).to.eql([false, true]);
  });

  it('ranks the whole text above its start, the start of a word, and the middle of one', () => {
    const labels = [' LINEAR ', 'Linear burn', 'Piecewise linear', 'Bilinear', 'Nearest'];
    expect(labels.map((label) => closeness(label, ['linear']))).to.eql([4, 3, 2, 1, 0]);
  });
});
