/** One CSS declaration. Those that paint are only for plain elements, since CSS never paints a widget. */
export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly paints: boolean;
}

interface Meaning {
  /** The CSS property whose values are allowed. */
  readonly like: string;
  readonly token: string;
  /** Whether `like` is set too: on plain elements only, or on all. */
  readonly also?: 'plain' | 'all';
}

const color = (token: string): Meaning => ({ like: 'color', token });
const textColor: Meaning = { like: 'color', token: '--ui-text', also: 'all' };

/** The keys that reach the kit. Any other is plain CSS. */
const MEANINGS: Readonly<Record<string, Meaning>> = {
  'background-color': { like: 'background-color', token: '--_ui-fill', also: 'plain' },
  'border-radius': { like: 'border-radius', token: '--_ui-own-radius', also: 'plain' },
  'border-color': { like: 'border-top-color', token: '--ui-border', also: 'plain' },
  'border-width': { like: 'border-top-width', token: '--ui-border-width', also: 'plain' },
  'accent-color': { like: 'accent-color', token: '--ui-accent', also: 'all' },
  'font-size': { like: 'font-size', token: '--ui-font-size', also: 'all' },
  'font-family': { like: 'font-family', token: '--ui-font-family', also: 'all' },
  color: textColor,
  'font-color': textColor,
  'text-color': textColor,
  accent: color('--ui-accent'),
  surface: color('--ui-surface'),
  control: color('--ui-control'),
  'focus-ring': color('--ui-focus-ring'),
  'focus-ring-width': { like: 'outline-width', token: '--ui-focus-ring-width' },
  'focus-ring-offset': { like: 'outline-offset', token: '--ui-focus-ring-offset' },
  radius: { like: 'border-top-left-radius', token: '--ui-radius' },
  theme: { like: 'animation-name', token: '--ui-theme' },
};

/** Turns one key and value of a sheet into CSS, or throws the reason why not. */
export function declarationsFor(key: string, written: string): Declaration[] {
  if (key.startsWith('--')) return [{ property: key, value: accepted(key, written, key), paints: false }];
  const name = key.trim().replaceAll('_', '-').toLowerCase();
  const meaning = Object.hasOwn(MEANINGS, name) ? MEANINGS[name] : undefined;
  if (!meaning && !CSS.supports(name, 'inherit')) throw new Error('there is no such property');
  const value = accepted(meaning?.like ?? name, written, name);
  if (!meaning) return [{ property: name, value, paints: false }];

  const token = { property: meaning.token, value, paints: false };
  // The sides of a border are checked as one, and set together.
  const property = meaning.like.replace('-top-', '-');
  return meaning.also ? [token, { property, value, paints: meaning.also === 'plain' }] : [token];
}

/** The value as `property` takes it. A bare number is in pixels wherever it needs a unit. */
function accepted(property: string, written: string, name: string): string {
  const text = written.trim();
  const value = [text, `${text}px`]
    .slice(0, Number.isFinite(Number(text)) ? 2 : 1)
    .find((each) => CSS.supports(property, each));
  if (value === undefined || text === '')
    throw new Error(`${JSON.stringify(written)} is not a valid ${name}`);
  return value;
}
