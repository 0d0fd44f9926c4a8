import { expect } from 'chai';
import { RED } from '../support/picture.js';
import { eventually, sleep } from '../support/rest.js';
import { reveal, visit } from '../support/site.js';

const result = (index) => `document.querySelectorAll('.result')[${index}]`;
const FIRST_MATCH = `document.querySelector('.found a')?.getAttribute('href')`;

/** Clicks Edit or Reset on an example. */
const toggleEditor = (page, index) => page.clickOn('[data-action=edit]', index);

/** Opens an example's editor, replaces some of its source, and types a last key so that it runs. */
async function edit(page, index, from = '', to = '') {
  await toggleEditor(page, index);
  await page.evaluate(
    ([from, to]) => {
      const field = document.activeElement;
      field.value = field.value.replace(from, to);
      window.stale = field.closest('.example').querySelector('.result > *');
    },
    [from, to],
  );
  await page.press('Space');
  await page.expect('stale.isConnected', false);
}

describe("the manual's examples", () => {
  it('start from their markup after an edit or a reset, keep an edit over a reload or an undo, and the tutorial goes on working', async () => {
    const page = await visit('tutorial.html');
    const state = `[bulb.style.opacity, ${result(3)}.querySelector('ui-slider').value]`;
    await edit(page, 2, 'value="80"', 'value="40"');
    await page.expect(state, ['0.4', 40]);
    await page.evaluate(`${result(3)}.querySelector('ui-slider').focus()`);
    await page.press('End');
    await page.expect(state, ['1', 100]);
    await toggleEditor(page, 2);
    await page.expect(state, ['0.8', 80]);

    await page.clickOn('[data-action=undo]');
    await page.expect(state, ['0.4', 40]);
    await page.call('page', 'reload');
    const DRAFT = `document.querySelector('.code textarea')?.value.includes('value="40"')`;
    await page.expect(DRAFT, true);
    await page.expect(state, ['0.4', 40]);
    await toggleEditor(page, 2);
    await page.expect(`[Object.values(sessionStorage).join(''), ...${state}]`, ['', '0.8', 80]);

    const { x, y } = await page.evaluate(reveal, ['[data-action=edit]', 2, 8]);
    await page.call('mouse', 'dblclick', x, y);
    await page.expect('document.activeElement.localName', 'textarea');
    await toggleEditor(page, 2);

    // With no bulb, the subscribers of the earlier runs would throw.
    const source = await page.read(`document.querySelectorAll('.example pre')[2].textContent`);
    await edit(page, 2, source, '<ui-slider model="power" value="10"></ui-slider>');
    await page.expect(`${result(3)}.querySelector('ui-slider').value`, 10);
    await page.close();
  });

  it('stop what their scripts began, define their tags again, and show their errors', async () => {
    const page = await visit('toast.html');
    const source = await page.read(`document.querySelector('.example pre').textContent`);
    await edit(
      page,
      0,
      source,
      `<pre></pre><textarea></textarea><my-dot style="width: 20px; height: 20px"></my-dot><script type="module">
        import { frame, Widget } from 'enamel-ui';
        const beat = (name) => () => (window.beats ??= new Set()).add(name);
        setInterval(beat('timer'), 10);
        frame.addSystem('update', beat('frame'));
        document.addEventListener('ping', beat('listener'));
        customElements.define('my-dot', class extends Widget { draw(cx) { cx.roundedBox(cx.rect, 0, { r: 0, g: 0, b: 1, a: 1 }) } });
      </script>`,
    );
    const BEATS = `(document.dispatchEvent(new Event('ping')), window.beats?.size ?? 0)`;
    await page.expect(BEATS, 3);
    await page.evaluate(
      `document.activeElement.value = document.activeElement.value.replace('r: 0, g: 0, b: 1', 'r: 1, g: 0, b: 0').replace('</script>', 'oops();</script>')`,
    );
    await page.press('Space');
    await eventually(async () =>
      expect((await page.pictureOf('.result')).find(RED).width).to.be.within(19, 20),
    );
    await page.expect(`/oops/.test(${result(0)}.querySelector('samp').textContent)`, true);

    await toggleEditor(page, 0);
    await page.evaluate('delete window.beats');
    await sleep(100);
    await page.expect(`[${BEATS}, ${result(0)}.querySelector('samp')]`, [0, null]);
    await page.close(/oops/);
  });

  it('open their menus over the page after an edit', async () => {
    const page = await visit('menu.html');
    await edit(page, 0, '</ui-menu>', '</ui-menu><script type="module"></script>');
    await page.clickOn('.result ui-button');
    await page.expect(
      `${result(0)}.querySelector('ui-menu').getBoundingClientRect().bottom > ${result(0)}.getBoundingClientRect().bottom + 20`,
      true,
    );
    await page.close();
  });
});

describe("the manual's search", () => {
  it('leaves a scrolled page where it is, finds pages by their other names, and quotes prose', async () => {
    const page = await visit('slider.html');
    await page.evaluate(
      `scrollTo(0, 1500); document.querySelector('.search input').focus({ preventScroll: true })`,
    );
    for (const [query, name] of Object.entries({
      dropdown: 'select',
      'Combo boxes': 'select',
      accordion: 'folder',
      validation: 'forms',
      'how do I validate a form': 'forms',
      color: 'color',
      react: 'frameworks',
      'ui-table': 'table',
      slidr: 'slider',
    })) {
      await page.press('Control+a');
      await page.type(query);
      await page.expect(FIRST_MATCH, `${name}.html`);
      expect(await page.read(`document.querySelector('.found').textContent`)).not.to.match(
        /style="|<\/|<!--|&\w+;/,
      );
    }
    expect(await page.read('scrollY')).to.equal(1500);

    await page.press('Control+a');
    await page.type('adaptive doubles');
    await page.press('Enter');
    await page.expect(`[location.hash, Math.round(limits.getBoundingClientRect().top) >= 56]`, [
      '#limits',
      true,
    ]);
    await page.close();
  });
});
