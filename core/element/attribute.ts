import { warnOnce } from '../base/report.js';

/** How an attribute's text and its property's value turn into each other. */
export interface AttributeType<Value> {
  /** The value when the attribute is absent or invalid. */
  readonly fallback: Value;
  /** Completes "expected ..." in the warning about a bad value. */
  readonly expected: string;
  /** Returns `undefined` for text that is invalid. */
  parse(text: string): Value | undefined;
  /** For a property that is not written as its own text. */
  format?(value: unknown): unknown;
  /** Assigning the value that the property already has sets the attribute again. @internal */
  readonly writesSameValue?: boolean;
}

/** The grammar of numbers in HTML attributes. `Number()` alone would take '', '0x10' and 'Infinity'. */
const HTML_NUMBER = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;

export function parseHtmlNumber(text: string): number | undefined {
  const value = Number(text);
  return HTML_NUMBER.test(text) && Number.isFinite(value) ? value + 0 : undefined;
}

export const flag: AttributeType<boolean> = { fallback: false, expected: 'nothing', parse: () => true };
export const text: AttributeType<string> = { fallback: '', expected: 'text', parse: (written) => written };

export const controlSize = optionalKeyword('small', 'large');

export function number<Fallback extends number | null>(
  fallback: Fallback,
  expected: string = 'a number',
  accepts: (value: number) => boolean = () => true,
): AttributeType<number | Fallback> {
  const parse = (written: string): number | undefined => {
    const value = parseHtmlNumber(written);
    return value !== undefined && accepts(value) ? value : undefined;
  };
  return { fallback, expected, parse };
}

/** The first keyword is the default. */
export function keyword<Word extends string>(...words: [Word, ...Word[]]): AttributeType<Word> {
  const parse = (written: string): Word | undefined => words.find((word) => word === written.toLowerCase());
  return { fallback: words[0], expected: words.join(', ').replace(/, (?!.*,)/, ' or '), parse };
}

export function optionalKeyword<Word extends string>(
  ...words: [Word, ...Word[]]
): AttributeType<Word | null> {
  return { ...keyword(...words), fallback: null };
}

export function readAttribute<Value>(element: Element, name: string, type: AttributeType<Value>): Value {
  return parseAttribute(element, name, element.getAttribute(name), type);
}

export function parseAttribute<Value>(
  element: Element,
  name: string,
  written: string | null,
  type: AttributeType<Value>,
): Value {
  if (written === null) return type.fallback;
  const value = type.parse(written);
  if (value === undefined) {
    warnOnce(
      `<${element.localName} ${name}="${written}">: expected ${type.expected}, so the default is used.`,
    );
  }
  return value ?? type.fallback;
}

/** `null` and `undefined` remove the attribute, as frameworks expect. */
export function writeAttribute(element: Element, name: string, value: unknown): void {
  // Not `removeAttribute`, which a widget declines for what it wrote itself.
  if (value === null || value === undefined) return void element.toggleAttribute(name, false);
  const written = String(value);
  if (element.getAttribute(name) !== written) element.setAttribute(name, written);
}

/** Where an element keeps parsed attributes. It must clear each whenever that changes. */
export const parsedAttributes = Symbol('parsedAttributes');

type Host = HTMLElement & { [parsedAttributes]: Record<string, unknown> };

/**
 * Declares a property that lives in its kebab-case attribute, as those of native controls do. The two
 * can never disagree, and a change takes effect at once, not at the next render.
 */
export function attribute<Value>(
  type: AttributeType<Value>,
  ownName?: string,
): (prototype: Host, property: string) => void {
  return (prototype, property) => {
    const name = ownName ?? property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Host): Value {
        const parsed = this[parsedAttributes];
        const value = parsed[name] as Value | undefined;
        return value === undefined ? (parsed[name] = readAttribute(this, name, type)) : value;
      },
      set(this: Host, value: unknown): void {
        // Frameworks pass '' for an attribute that is written with no value.
        if (type === flag) this.toggleAttribute(name, value === '' || Boolean(value));
        else if (type.writesSameValue && value) this.setAttribute(name, String(value));
        else writeAttribute(this, name, value && type.format ? type.format(value) : value);
      },
    });
    attributeProperties(prototype).set(name, { property, type });
  };
}

interface Declared {
  readonly property: string;
  readonly type: AttributeType<unknown>;
}

const propertiesByPrototype = new WeakMap<object, Map<string, Declared>>();

/** The properties that `@attribute` declared for an object's class and its bases, by attribute name. */
export function attributeProperties(prototype: object): Map<string, Declared> {
  let known = propertiesByPrototype.get(prototype);
  if (!known) {
    const base = Object.getPrototypeOf(prototype) as object | null;
    propertiesByPrototype.set(prototype, (known = new Map(base ? attributeProperties(base) : [])));
  }
  return known;
}
