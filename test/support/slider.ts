import { mount, recordEvents } from './fixture.js';

/** A 200 by 30 slider with a red fill, well away from the window's edges, and a log of its events. */
export async function showSlider(attributes = '', { style = '', around = (slider) => slider } = {}) {
  const size = attributes.includes('vertical') ? 'width:30px;height:200px' : 'width:200px;height:30px';
  const slider = `<ui-slider id="slider" ${attributes} style="display:block;${size};--ui-accent:red;${style}"></ui-slider>`;
  const elements = await mount(`<div style="padding:250px 200px">${around(slider)}</div>`);
  return { ...elements, log: recordEvents(elements.slider) };
}

/** The text of the slider's pop-up, or `null` if none shows. */
export function hintOf(slider) {
  return slider.shadowRoot.querySelector(':popover-open')?.textContent ?? null;
}

/** The value as it is drawn. */
export function shownValue(slider) {
  return slider.ariaValueText ?? slider.ariaValueNow;
}
