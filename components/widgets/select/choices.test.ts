import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf, recordEvents } from '../../../test/support/fixture.js';
import { RED } from '../../../test/support/picture.js';
import { untilAtRest } from '../../../test/support/rest.js';
import { store, undoHistory } from '../../index.js';

async function show(attributes) {
  const found =
    await mount(`<form id="form"><ui-select id="select" name="pet" label="Pet" ${attributes} style="--ui-accent:red">
    <ui-option-group label="Birds"><ui-option>Émeu</ui-option><ui-option selected>Owl</ui-option></ui-option-group>
    <ui-option-group label="Extinct" disabled><ui-option>Dodo</ui-option></ui-option-group><ui-option>Sea lion</ui-option>
    </ui-select><input id="next"></form>`);
  const root = found.select.shadowRoot;
  const listed = () =>
    [...root.querySelectorAll('[role=option]')].map(({ textContent }) => textContent).join();
  return { ...found, root, listed, sent: () => new FormData(found.form).getAll('pet').join() };
}

describe('groups of options', () => {
  it('have headings that are drawn and named, and that keys and clicks pass by', async () => {
    const { select, root } = await show('');
    await user.click(at(select));
    const list = root.querySelector('[role=listbox]');
    expect((await pictureOf(list)).where(([r], _, y) => r < 120 && y < 26).count).to.be.above(30);
    expect(await user.countByRole('group', { name: 'Birds' })).to.equal(1);
    const owl = root.querySelector('[aria-selected=true]');
    expect([owl.ariaPosInSet, owl.ariaSetSize]).to.eql(['2', '2']);
    await user.click(at(list, 0.5, 0, 0, 10));
    expect(select.open).to.equal(true);
    await user.press('ArrowDown', 'Enter');
    expect(select.value).to.equal('Sea lion');
    await user.press('d');
    expect(select.value).to.equal('Sea lion');
  });
});

describe('a select with several choices', () => {
  it('switches options and stays open, sends each, and resets', async () => {
    const { select, root, form, sent } = await show('multiple required');
    const log = recordEvents(select, ['change']);
    await user.click(at(select));
    await user.click(at(root.querySelector('[role=option]')));
    await user.press('End', 'Space', 'ArrowUp', 'Enter');
    expect([select.open, select.values, sent(), log.length]).to.eql([
      true,
      ['Émeu', 'Sea lion'],
      'Émeu,Sea lion',
      3,
    ]);
    expect((await pictureOf(root.querySelector('[role=option]'))).find(RED).count).to.be.above(100);
    await user.press('Control+a');
    expect(sent()).to.equal('Émeu,Owl,Sea lion');
    await user.press('Control+a', 'Tab');
    expect([select.open, select.value, select.validity.valueMissing]).to.eql([false, '', true]);
    form.reset();
    select.name = 'pets';
    expect(new FormData(form).getAll('pets')).to.eql(['Owl']);
  });

  it('binds a list in the store, waits for its options, and can be undone', async () => {
    store.set('pets', ['Émeu', 'Yak']);
    const { select, form } = await show('multiple model="pets"');
    const edits = undoHistory(form);
    select.insertAdjacentHTML('beforeend', '<ui-option>Yak</ui-option>');
    await untilAtRest();
    expect(select.values).to.eql(['Émeu', 'Yak']);
    select.focus();
    await user.press('Enter', 'Space', 'Escape');
    expect(store.get('pets')).to.eql(['Yak']);
    edits.undo();
    expect(store.get('pets')).to.eql(['Émeu', 'Yak']);
    expect(() => (select.values = 'Yak')).to.throw('must be an array');
  });
});

describe('a searchable select', () => {
  it('narrows its list as the user types, whatever the case or accents', async () => {
    const { select, root, listed, next } = await show('searchable');
    const log = recordEvents(select);
    select.focus();
    await user.press('e', 'm');
    const active = root.getElementById(root.activeElement.getAttribute('aria-activedescendant'));
    expect([listed(), active.textContent]).to.eql(['Émeu', 'Émeu']);
    await user.press('x', 'Enter');
    expect([log, select.open]).to.eql([[], false]);
    await user.press('s', 'Space', 'l', 'Enter');
    expect(log).to.eql(['input Sea lion', 'change Sea lion']);
    await user.press('b', 'i');
    expect(listed()).to.equal('Émeu,Owl');
    await user.press('ArrowDown', 'Tab');
    expect([select.value, document.activeElement]).to.eql(['Owl', next]);
  });

  it('makes the closest match active, and finds Łódź by plain letters', async () => {
    const options = ['Bilinear', 'Linear burn', 'Linear', 'Łódź'].map(
      (label) => `<ui-option>${label}</ui-option>`,
    );
    const { select } = await mount(`<ui-select id="select" searchable>${options.join('')}</ui-select>`);
    const picked = [];
    select.focus();
    for (const typed of ['Linear', 'lin', 'lodz', 'ear']) {
      await user.press('Enter');
      await user.type(typed);
      await user.press('Enter');
      picked.push(select.value);
    }
    expect(picked).to.eql(['Linear', 'Linear burn', 'Łódź', 'Bilinear']);
  });
});
