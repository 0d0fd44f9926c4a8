import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { mount, recordEvents } from '../../../test/support/fixture.js';

describe("a select's ui-pick", () => {
  it('follows change, and also fires for the option that is selected already', async () => {
    const { select } = await mount(
      '<ui-select id="select"><ui-option>Club</ui-option><ui-option>Radio</ui-option></ui-select>',
    );
    const log = recordEvents(select, ['change', 'ui-pick']);
    select.focus();
    await user.press('Enter', 'Escape', 'Enter', 'Alt+ArrowUp', 'Enter', 'Enter', 'End', 'Enter');
    select.value = 'Club';
    expect(log).to.eql(['ui-pick Club', 'change Radio', 'ui-pick Radio']);
  });
});
