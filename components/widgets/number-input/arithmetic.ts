import { tidy } from '../../../core/values/decimal.js';
import { operate, parseTypedNumber, plainDigits } from '../../../core/values/typed-number.js';

/** Why text is no number. `text` is the part of it that is to blame. */
export interface Mistake {
  readonly kind: 'unexpected' | 'unknown' | 'unfinished' | 'unclosed' | 'no_result' | 'no_value' | 'too_long';
  readonly text: string;
}

/** It also bounds how deep brackets nest. */
const MAX_LENGTH = 500;
const TOKEN = /[\d.,]+(?:e[+-]?\d+)?|\p{L}+|\*\*|[^]/giu;
const SPELLINGS = new Map(Object.entries({ '**': '^', '×': '*', '·': '*', '÷': '/' }));
const CONSTANTS = new Map(Object.entries({ pi: Math.PI, π: Math.PI, tau: 2 * Math.PI, e: Math.E }));
const { sqrt, abs, sin, cos, tan, round, floor, ceil, exp } = Math;
const FUNCTIONS = new Map(
  Object.entries({ sqrt, abs, sin, cos, tan, round, floor, ceil, exp, ln: Math.log, log: Math.log10 }),
);

class Stop extends Error {
  constructor(readonly mistake: Mistake) {
    super(mistake.kind);
  }
}

/** Works out `2*pi`, `(1+2)/4` and the like. `+=5` and its kin start from `current`. `unit` may follow any number. */
export function calculate(typed: string, current: number, unit: string = ''): number | Mistake {
  if (typed.length > MAX_LENGTH) return { kind: 'too_long', text: '' };
  const text = dropUnits(plainDigits(typed).toLowerCase(), plainDigits(unit).toLowerCase());
  const [, operator, rest] = /^(?:([-+*/])=|=)?([^]*)$/.exec(text)!;
  if (operator && Number.isNaN(current)) return { kind: 'no_value', text: `${operator}=` };
  try {
    const operand = new Reader(rest).whole();
    const result = operator ? operate(operator, current, operand) : operand;
    return Number.isFinite(result) ? tidy(result) : { kind: 'no_result', text: typed.trim() };
  } catch (error) {
    if (error instanceof Stop) return error.mistake;
    throw error;
  }
}

function dropUnits(text: string, unit: string): string {
  if (!unit) return text;
  const escaped = unit.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return text.replace(new RegExp(`(?<=[\\d.)])${escaped}(?![\\p{L}\\d])`, 'gu'), '');
}

/** One method for each level of precedence. */
class Reader {
  readonly #tokens: string[];

  constructor(text: string) {
    this.#tokens = (text.match(TOKEN) ?? []).map((token) => SPELLINGS.get(token) ?? token);
  }

  whole(): number {
    const value = this.#sum();
    if (this.#tokens.length > 0) throw new Stop({ kind: 'unexpected', text: this.#tokens[0] });
    return value;
  }

  #take(...choices: string[]): string | undefined {
    return choices.includes(this.#tokens[0]) ? this.#tokens.shift() : undefined;
  }

  #sum(): number {
    let value = this.#product();
    for (let operator; (operator = this.#take('+', '-'));) value = operate(operator, value, this.#product());
    return value;
  }

  #product(): number {
    let value = this.#signed();
    // 2pi and 2(3+4) need no sign.
    const implied = (): string | undefined => (/^[\p{L}(]/u.test(this.#tokens[0] ?? '') ? '*' : undefined);
    for (let operator; (operator = this.#take('*', '/') ?? implied());)
      value = operate(operator, value, this.#signed());
    return value;
  }

  #signed(): number {
    const sign = this.#take('+', '-');
    if (sign) return sign === '-' ? -this.#signed() : this.#signed();
    const base = this.#atom();
    return this.#take('^') ? base ** this.#signed() : base;
  }

  #atom(): number {
    const token = this.#tokens.shift();
    if (token === undefined) throw new Stop({ kind: 'unfinished', text: '' });
    if (token === '(') {
      const value = this.#sum();
      if (this.#take(')')) return value;
      throw new Stop(
        this.#tokens[0] ? { kind: 'unexpected', text: this.#tokens[0] } : { kind: 'unclosed', text: '' },
      );
    }
    if (FUNCTIONS.has(token)) return FUNCTIONS.get(token)!(this.#atom());
    const value = CONSTANTS.get(token) ?? parseTypedNumber(token)?.value;
    if (value === undefined)
      throw new Stop({ kind: /^\p{L}/u.test(token) ? 'unknown' : 'unexpected', text: token });
    return value;
  }
}
