import { expect } from 'chai';
import { openAddress, user } from './driver.js';
import { eventually } from './rest.js';

export const { root, pages } = await user.call('serveBuiltSite');
export const LIVE = '.result, .app';

/** Scrolls to an element, and gives the part of it that is in the window. */
export function reveal([selector, index = 0, inset = 0]) {
  const element = document.querySelectorAll(selector)[index];
  element.scrollIntoView({ block: 'center' });
  const { x, top, bottom, width } = element.getBoundingClientRect();
  const y =
    Math.max(top, element.closest('header') ? 0 : document.querySelector('header')?.offsetHeight + 4 || 0) +
    inset;
  return { x: x + inset, y, width: width - 2 * inset, height: Math.min(bottom, innerHeight) - inset - y };
}

function loadScript(src) {
  return new Promise((loaded, onerror) =>
    document.head.append(
      Object.assign(document.createElement('script'), { src, onload: () => loaded(null), onerror }),
    ),
  );
}

async function axeViolations(live) {
  const behind = (element) => {
    if (!element) return '';
    const { background, opacity } = getComputedStyle(element);
    return `${behind(element.parentElement)} ${background} ${opacity}`;
  };
  // Contrast is slow to check, so one element stands for all that look the same.
  const looks = new Map();
  for (const element of document.body.querySelectorAll('*')) {
    // Axe cannot see drawn pixels, whose contrast has its own tests.
    if (element.closest(live) || !element.checkVisibility()) continue;
    const { color, font } = getComputedStyle(element);
    const hasWords = [...element.childNodes].some((node) => node.nodeType === 3 && /\w\w/.test(node.data));
    const look = [element.localName, element.className, hasWords, color, font, behind(element)].join();
    if (!looks.has(look)) looks.set(look, element);
  }
  for (const element of looks.values()) element.toggleAttribute('data-contrast', true);
  axe.configure({ rules: [{ id: 'color-contrast', selector: '[data-contrast]' }] });
  const { violations } = await axe.run(
    { exclude: ['#arena ui-slider:nth-child(n + 20)'] },
    { resultTypes: ['violations'] },
  );
  return violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`);
}

/** Opens a page of the site, and waits for its examples and apps. */
export async function visit(name, options = {}, base = root) {
  const page = await openAddress(base + name, {
    viewport: { width: 1280, height: 900 },
    reducedMotion: 'reduce',
    ...options,
  });
  await eventually(async () =>
    expect(await page.evaluate(`return !document.querySelector('.app:empty, .result:empty')`)).to.equal(true),
  );
  return withHelpers(page);
}

export function withHelpers(page) {
  return Object.assign(page, {
    async clickOn(selector, index = 0, across = 0.5) {
      const { x, y, width, height } = await page.evaluate(reveal, [selector, index]);
      await page.click({ x: x + width * across, y: y + height / 2 });
    },
    pictureOf: async (...what) => page.screenshot(await page.evaluate(reveal, what)),
    /** Clicks the widget with this text or name. */
    async clickNamed(tag, name) {
      const index = await page.evaluate(
        ([tag, name]) =>
          [...document.querySelectorAll(tag)].findIndex((each) =>
            [each.ariaLabel, each.textContent.trim()].includes(name),
          ),
        [tag, name],
      );
      await page.clickOn(tag, index);
    },
    async expectAccessible() {
      await page.evaluate(loadScript, `${location.origin}/node_modules/axe-core/axe.min.js`);
      const violations = await page.evaluate(axeViolations, LIVE);
      expect(violations.join('\n')).to.equal('', violations.join());
    },
    expect: (code, wanted) =>
      eventually(async () => expect(await page.evaluate(`return ${code}`), code).to.eql(wanted)),
  });
}
