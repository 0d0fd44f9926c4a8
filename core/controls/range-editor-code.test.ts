import { expect } from 'chai';
import '../../components/widgets/slider/index.js';
import { user } from '../../test/support/driver.js';
import { singleton } from '../base/singleton.js';
import { RangeEditorCode } from './range-editor-code.js';
import { RangeEditor } from './range-editor.js';

describe("a slider's editor", () => {
  it('is built when the user asks to type, and not at hover or focus', async () => {
    let built = 0;
    class Counted extends RangeEditor {
      number = ++built;
    }
    singleton(RangeEditorCode).provide({ RangeEditor: Counted });
    const slider = document.body.appendChild(document.createElement('ui-slider'));
    slider.style.cssText = 'position:fixed;inset:0 auto auto 0;width:200px;height:40px';
    await user.move({ x: 400, y: 400 });
    await user.move({ x: 20, y: 20 });
    slider.focus();
    expect([slider.matches(':hover'), built]).to.eql([true, 0]);
    await user.press('F2');
    expect(built).to.equal(1);
    slider.remove();
  });
});
