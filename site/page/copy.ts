/** Copies text, and says on the button how that went. */
export async function copy(text: string, button: HTMLElement): Promise<void> {
  const label = (button.dataset.label ??= button.textContent);
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Not allowed: select it instead';
  }
  setTimeout(() => (button.textContent = label), 1500);
}
