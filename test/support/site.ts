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

async function accessibilityFaults(live) {
  const { Color, flattenColors, getContrast } = axe.commons.color;
  const colorOf = (text) => new Color().parseString(text);
  const backdropOf = (element) =>
    element
      ? flattenColors(colorOf(getComputedStyle(element).backgroundColor), backdropOf(element.parentElement))
      : colorOf('white');
  const opacityOf = (element) =>
    element ? getComputedStyle(element).opacity * opacityOf(element.parentElement) : 1;
  const hasText = (element) =>
    element.matches('input, select, textarea') ||
    [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
  const isFaint = (element) => {
    const [ink, backdrop] = [colorOf(getComputedStyle(element).color), backdropOf(element)];
    ink.alpha *= opacityOf(element);
    return getContrast(backdrop, ink) < 4.5;
  };
  // Axe's own rule takes as long as all the others, and gives up on a third of a page's text.
  const { violations } = await axe.run(
    { exclude: ['#arena ui-slider:nth-child(n + 20)'] },
    { resultTypes: ['violations'], rules: { 'color-contrast': { enabled: false } } },
  );
  // The contrast of drawn pixels has its own tests.
  const faint = [...document.body.querySelectorAll('*')].filter(
    (element) => !element.closest(live) && hasText(element) && element.checkVisibility() && isFaint(element),
  );
  return [
    ...violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
    ...faint.slice(0, 3).map(({ outerHTML }) => `contrast ${outerHTML}`),
  ];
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
      const violations = await page.evaluate(accessibilityFaults, LIVE);
      expect(violations.join('\n')).to.equal('', violations.join());
    },
    read: (code) => page.evaluate(`return ${code}`),
    expect: (code, wanted) =>
      eventually(async () => expect(await page.evaluate(`return ${code}`), code).to.eql(wanted)),
  });
}
