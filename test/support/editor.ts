import { expect } from 'chai';
import { eventually } from './rest.js';
import { reveal, visit } from './site.js';

// Code for `page.read` and `page.expect`.
export const field = (name) => `document.querySelector('#inspector [name=${name}]')`;
export const LAST_LOG = `document.querySelector('#log').rows.at(-1).message`;
export const NAMES = `outliner.items.map(({ label }) => label)`;
export const SAVED = `document.querySelector('#saved').textContent`;

export const openEditor = () => visit('showcase-editor.html', { viewport: { width: 1100, height: 700 } });

export async function reload(page) {
  await page.call('page', 'reload');
  await page.expect(`document.querySelector('#log')?.rows.length > 0`, true);
}

export async function magenta(page) {
  return (await page.pictureOf('#viewport')).where(([r, g, b]) => r > g + 80 && b > g + 80).count;
}

/** The middle of the pixels in the viewport that pass `test`, and their top. */
async function placeOf(page, test) {
  const box = await page.evaluate(reveal, ['#viewport']);
  return eventually(async () => {
    const found = (await page.screenshot(box)).where(test);
    expect(found.count).to.be.above(10);
    const [x, y] = [box.x + (found.left + found.right) / 2, box.y + (found.top + found.bottom) / 2];
    return { x, y, top: box.y + found.top };
  });
}

export async function sea(page) {
  const { x, y } = await placeOf(page, ([r, g, b]) => r < 70 && g > 130 && b > 190);
  return { x: x - 150, y: y + 10 };
}

/** The tip of the gizmo's Y handle. */
export async function greenArrow(page) {
  const { x, top } = await placeOf(page, ([r, g, b]) => r < 10 && g > 245 && b < 10);
  return { x, y: top + 8 };
}

/** The middle of what `code` gives, once that is there and has a size. */
const middleOf = (page, code) =>
  eventually(async () => {
    const { x, y, width, height } = await page.read(`${code}.getBoundingClientRect().toJSON()`);
    expect(width).to.be.above(0);
    return { x: x + width / 2, y: y + height / 2 };
  });

export const rowOf = (page, name) =>
  middleOf(page, `outliner.shadowRoot.querySelector('[role=treeitem][aria-label="${name}"]')`);

/** Clicks through the menu bar or an open context menu, by the items' texts. */
export async function choose(page, ...texts) {
  for (const text of texts) {
    const isIt = `(item) => item.checkVisibility() && item.firstChild.data.trim() === '${text}'`;
    await page.click(await middleOf(page, `[...document.querySelectorAll('ui-menu-item')].find(${isIt})`));
  }
}

export async function typeInto(page, name, text, across = 0.6) {
  await page.expect(`${field(name)} !== null`, true);
  await page.clickOn(`#inspector [name=${name}]`, 0, across);
  await page.press('Control+a');
  await page.type(text);
  await page.press('Enter');
}
