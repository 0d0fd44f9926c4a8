import { expect } from 'chai';
import manifest from '../../dist/custom-elements.json';
import '../support/fixture.js';

/** Attributes of every HTML element, which some widgets also watch. */
const GLOBAL =
  /^(aria-.*|accesskey|tabindex|inputmode|enterkeyhint|autocapitalize|autocorrect|spellcheck|popover|hidden|lang|dir)$/;

describe('the manifest', () => {
  for (const { tagName, attributes, members } of manifest.modules.flatMap(
    ({ declarations }) => declarations,
  )) {
    it(`agrees with <${tagName}>`, () => {
      const element = document.createElement(tagName);
      const observed = (element.constructor.observedAttributes ?? []).filter((name) => !GLOBAL.test(name));
      expect(attributes.map(({ name }) => name)).to.include.members(observed);
      expect(members.filter(({ name, description }) => !(name in element) || !description)).to.eql([]);
      for (const { fieldName, default: fallback } of attributes)
        if (fallback) expect(String(element[fieldName]), fieldName).to.equal(fallback.replaceAll("'", ''));
    });
  }
});
