import { valueOf } from '../../bases/choice.js';
import { isMarked, type Option } from './option.js';

/** What a form submits for a select. */
export function formEntry(
  selected: readonly Option[],
  multiple: boolean,
  name: string,
): string | FormData | null {
  const sent = selected.filter((option) => !isMarked(option, 'disabled')).map(valueOf);
  if (!multiple) return sent[0] ?? null;
  const entries = new FormData();
  for (const value of name ? sent : []) entries.append(name, value);
  return entries;
}

/** What a form keeps for Back. It may be from before the select was `multiple`. */
export function readSaved(state: string): string[] {
  try {
    const saved: unknown = JSON.parse(state);
    return Array.isArray(saved) ? saved.map(String) : [state];
  } catch {
    return [state];
  }
}
