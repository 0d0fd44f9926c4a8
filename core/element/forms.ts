/** Does what Enter does in a native field: presses the form's first submit button, if it has one. */
export function submitImplicitly(form: HTMLFormElement): void {
  const controls = [...form.elements] as HTMLInputElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) return button.click();
  const textFields = controls.filter(
    (control) =>
      control instanceof HTMLInputElement &&
      !/^(hidden|range|color|checkbox|radio|file|reset|button)$/.test(control.type),
  );
  if (textFields.length <= 1) form.requestSubmit();
}

/** Submits as a native button with the same name, value and `form*` attributes would. */
export function submitWith(button: HTMLElement, form: HTMLFormElement): void {
  // Only a native button can be a submitter.
  const standIn = document.createElement('button');
  standIn.hidden = true;
  for (const { name, value } of button.attributes) {
    if (/^(name|value|form.+)$/.test(name)) standIn.setAttribute(name, value);
  }
  form.append(standIn);
  try {
    form.requestSubmit(standIn);
  } finally {
    standIn.remove();
  }
}
