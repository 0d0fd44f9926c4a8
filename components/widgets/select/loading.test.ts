import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf, recordEvents } from '../../../test/support/fixture.js';
import { eventually, untilAtRest } from '../../../test/support/rest.js';

const CITIES = [
  { value: 'lo', label: 'Łódź', group: 'Poland' },
  { value: 'os', label: 'Oslo' },
  { value: 'kr', label: 'Kraków', group: 'Poland', disabled: true },
];

async function show(attributes = '') {
  const { form, select } = await mount(
    `<form id="form"><ui-select id="select" name="city" ${attributes} style="width:300px;--ui-danger:red"></ui-select></form>`,
  );
  const asked = [];
  select.loadOptions = (request) =>
    new Promise((resolve, reject) => asked.push({ ...request, resolve, reject }));
  select.focus();
  const texts = (selector) =>
    [...select.shadowRoot.querySelectorAll(selector)].map((each) => each.textContent).join();
  return {
    select,
    form,
    asked,
    texts,
    sent: () => new FormData(form).getAll('city').join(),
    lists: (labels) => eventually(() => expect(texts('[role=option]')).to.equal(labels)),
    answer: (index, items) => eventually(() => asked[index].resolve(items)),
  };
}

describe('a select with loadOptions', () => {
  it('tells of a failure beside its value while it is closed', async () => {
    const { select, asked, texts } = await show('value="os"');
    await eventually(() =>
      expect(select.shadowRoot.querySelector('[role=combobox]').ariaBusy).to.equal('true'),
    );
    await eventually(() => asked[0].reject(new Error('Offline')));
    await eventually(() => expect(texts('div[role=combobox]')).to.equal('os – Could not load: Offline'));
    expect((await pictureOf(select)).where(([r, g]) => r > 200 && g < 120).count).to.be.above(20);
  });

  it('does not tick a value again that script has deselected', async () => {
    const { select, answer } = await show('multiple');
    select.values = ['os'];
    await answer(0, [CITIES[0]]);
    await untilAtRest();
    select.selectedOption.selected = false;
    select.reload();
    await answer(1, CITIES);
    await eventually(() => expect(select.options.length).to.equal(3));
    expect(select.values).to.eql([]);
  });

  it('says that it is loading, and keeps and submits a value that was set before', async () => {
    const { select, form, texts, sent, lists, answer } = await show('required value="os"');
    const log = recordEvents(select);
    expect([select.value, select.validity.valid]).to.eql(['os', true]);
    select.value = 'lo';
    await user.press('Enter');
    const listbox = select.shadowRoot.querySelector('[role=listbox]');
    expect([sent(), texts('[role=status]'), listbox.ariaBusy]).to.eql(['lo', 'Loading', 'true']);
    await answer(0, CITIES);
    await lists('Łódź,Kraków,Oslo');
    expect([sent(), texts('div[role=combobox]'), listbox.ariaBusy, log]).to.eql(['lo', 'Łódź', null, []]);
    expect(await user.countByRole('group', { name: 'Poland' })).to.equal(1);
    expect((await pictureOf(listbox)).where(([r], _, y) => r < 120 && y > 84).count).to.be.above(30);
    await user.press('ArrowDown', 'Enter');
    expect([log, select.selectedOption.selected, select.childElementCount]).to.eql([
      ['input os', 'change os'],
      true,
      0,
    ]);
    select.value = 'lo';
    form.reset();
    expect([sent(), texts('div[role=combobox]')]).to.eql(['os', 'Oslo']);
  });

  it('shows why it failed, and tries again on opening, by Enter and by a click', async () => {
    const { select, asked, texts, lists, answer } = await show();
    asked[0].reject(new Error('offline'));
    await eventually(() => expect(texts('div[role=combobox]')).to.equal('Could not load: offline'));
    expect((await pictureOf(select)).where(([r, g]) => r - g > 60).width).to.be.above(100);
    await user.press('Enter');
    await answer(1, { cities: [] });
    await lists('Could not load: loadOptions must give an array, not an object. Try again');
    await user.press('Enter');
    await answer(2, ['Oslo', { label: 'Bergen' }]);
    await eventually(() =>
      expect(texts('[role=option]')).to.include('index 1 needs a string or number as its value'),
    );
    await untilAtRest();
    await user.click(at(select.shadowRoot.querySelector('[role=option]')));
    await answer(3, ['Oslo', 7]);
    await lists('Oslo,7');
    expect([select.open, select.value]).to.eql([true, '']);
  });

  it('asks for each search, aborts the one before, and keeps what was picked from any of them', async () => {
    const { select, asked, sent, texts, lists, answer } = await show('searchable multiple');
    await answer(0, CITIES);
    await user.press('n');
    await eventually(() => expect(asked[1].filter).to.equal('n'));
    await user.press('y', 'Enter');
    await answer(2, [{ value: 'nyc', label: 'The Big Apple' }]);
    await answer(1, ['Stale']);
    await lists('The Big Apple');
    expect([asked[1].signal.aborted, asked[2].filter, sent()]).to.eql([true, 'ny', '']);
    await user.press('Enter', 'c');
    await eventually(() => expect(asked[3].filter).to.equal('nyc'));
    await user.press('Escape');
    expect([asked[3].signal.aborted, sent(), texts('div[role=combobox]')]).to.eql([
      true,
      'nyc',
      'The Big Apple',
    ]);
    await user.press('End', 'Enter');
    await lists('The Big Apple,Łódź,Kraków,Oslo');
    expect(select.values).to.eql(['nyc', 'os']);
  });

  it('searches by itself if the function ignores the filter', async () => {
    const { select, lists } = await show('searchable');
    let calls = 0;
    select.loadOptions = async () => (calls++, structuredClone(CITIES));
    await user.press('Enter');
    await user.type('lodz');
    await eventually(() => expect(calls).to.equal(2));
    await lists('Łódź');
    await user.press('Enter');
    expect(select.value).to.equal('lo');
  });

  it('aborts when it is removed, asks again when it returns, and reloads', async () => {
    const { select, form, asked, texts, answer } = await show();
    select.remove();
    expect(asked[0].signal.aborted).to.equal(true);
    form.append(select);
    await answer(1, CITIES);
    select.value = 'os';
    await untilAtRest();
    select.reload();
    await answer(2, [{ value: 'os', label: 'Christiania' }]);
    await eventually(() => expect(texts('div[role=combobox]')).to.equal('Christiania'));
    expect(() => (select.loadOptions = '/cities')).to.throw(TypeError, 'loadOptions must be a function');
    select.loadOptions = null;
    expect(select.options).to.have.length(0);
  });
});
