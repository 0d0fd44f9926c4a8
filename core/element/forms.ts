import { create } from '../base/dom.js';
import { isTag } from '../base/nodes.js';
import { windowOf } from '../base/windows.js';
import { keyOf } from '../input/keys.js';
import type { Problem } from './control.js';

const TEXT_TYPES = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

/** Does what Enter does in a native field: presses the form's first submit button, if it has one. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  if (!form) return;
  const button = defaultButton(form);
  if (button) return button.click();
  const fields = controlsOf(form).filter(
    (each) => TEXT_TYPES.test(each.type) && !each.hasAttribute('multiline'),
  );
  if (fields.length <= 1) requestSubmit(form);
}

/** Submits as a native button with the same name, value and `form*` attributes would. */
export function submitWith(button: HTMLElement, form: HTMLFormElement): void {
  // Only a native button can be a submitter.
  const standIn = create('button');
  standIn.hidden = true;
  for (const { name, value } of button.attributes) {
    if (/^(name|value|form.+)$/.test(name)) standIn.setAttribute(name, value);
  }
  form.append(standIn);
  try {
    requestSubmit(form, standIn);
  } finally {
    standIn.remove();
  }
}

/** A native field looks only for a native button when Enter is pressed. This lends it one for the key press. */
export function lendSubmitButton(event: KeyboardEvent): void {
  if (keyOf(event) !== 'Enter' || !isTag(event.target, 'input')) return;
  const button = defaultButton(event.currentTarget as HTMLFormElement);
  if (!button?.localName.includes('-')) return;
  const standIn = Object.assign(create('button'), { hidden: true });
  if (button.hasAttribute('form')) standIn.setAttribute('form', button.getAttribute('form')!);
  standIn.addEventListener('click', (click) => {
    click.preventDefault();
    click.stopPropagation();
    standIn.remove();
    button.click();
  });
  button.before(standIn);
  windowOf(button).addEventListener('keyup', () => standIn.remove(), { capture: true, once: true });
}

/** The browser's own words for an empty required control of this kind, in the user's language. */
export function valueMissing(kind: 'text' | 'checkbox' | 'radio' | 'select'): Problem {
  const control =
    kind === 'select' ? create('select') : Object.assign(create('input'), { type: kind, name: kind });
  control.required = true;
  return { flags: { valueMissing: true }, message: control.validationMessage };
}

function defaultButton(form: HTMLFormElement): HTMLInputElement | undefined {
  return controlsOf(form).find(({ type }) => type === 'submit');
}

export function controlsOf(form: HTMLFormElement): HTMLInputElement[] {
  // A control named "elements" hides the form's own property.
  return [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[];
}

function requestSubmit(form: HTMLFormElement, submitter?: HTMLElement): void {
  HTMLFormElement.prototype.requestSubmit.call(form, submitter);
}
