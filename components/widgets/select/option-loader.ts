import { later } from '../../../core/base/timing.js';
import { describe, isRecord, isRowId, reasonOf } from '../../lists/rows.js';

/** One option that `loadOptions` gives. */
export interface SelectItem {
  readonly value: string | number;
  /** Defaults to its value. */
  readonly label?: string;
  readonly disabled?: boolean;
  /** The heading that it goes under. */
  readonly group?: string;
}

type Answer = readonly (SelectItem | string | number)[];

/** `filter` is what the user has typed into the search field. `signal` aborts when the answer is no longer wanted. */
export type LoadOptions = (request: {
  readonly filter: string;
  readonly signal: AbortSignal;
}) => Answer | PromiseLike<Answer>;

/** A search waits this long for the next letter. */
const PAUSE_MS = 200;

interface Request {
  readonly filter: string;
  readonly control: AbortController;
  state: 'loading' | 'done' | 'failed';
  failure?: string;
}

/** Asks a select's `loadOptions` for all the options, and for those of each search. It touches no DOM. */
export class OptionLoader {
  #load: LoadOptions | null = null;
  #forAll: Request | undefined;
  #forSearch: Request | undefined;
  /** The latest answers. They stay while the next are on their way, and if those fail. */
  #all: readonly SelectItem[] = [];
  #found: readonly SelectItem[] | undefined;

  /** `onChange` is told when any of the getters may answer otherwise. */
  constructor(private readonly onChange: () => void) {}

  get load(): LoadOptions | null {
    return this.#load;
  }

  /** Call `start` afterwards. */
  set load(load: LoadOptions | null) {
    this.#load = load;
    this.invalidate();
    if (!load) [this.#all, this.#found] = [[], undefined];
  }

  get items(): readonly SelectItem[] {
    return this.#found ?? this.#all;
  }

  get isLoading(): boolean {
    return (this.#forSearch ?? this.#forAll)?.state === 'loading';
  }

  get failure(): string | undefined {
    return (this.#forSearch ?? this.#forAll)?.failure;
  }

  /** Whether `items` are the function's own choice for the search. One that ignores `filter` gives all the options again. */
  get hasSearched(): boolean {
    const [found, all] = [this.#found, this.#all];
    if (!found || this.#forSearch?.state !== 'done' || this.#forAll?.state === 'loading') return false;
    return found.length !== all.length || found.some(({ value }, index) => value !== all[index].value);
  }

  /** Asks for whatever is missing, which includes what has failed. */
  start(filter: string): void {
    const isDue = (request: Request | undefined): boolean => !request || request.state === 'failed';
    if (!this.#load) return;
    if (isDue(this.#forAll)) this.#forAll = this.#ask('', 0);
    if (filter && isDue(this.#forSearch)) this.#forSearch = this.#ask(filter, 0);
    this.onChange();
  }

  /** With '', it goes back to all the options. */
  search(filter: string): void {
    if (!this.#load || filter === (this.#forSearch?.filter ?? '')) return;
    abort(this.#forSearch);
    this.#forSearch = filter ? this.#ask(filter, PAUSE_MS) : undefined;
    if (!filter) this.#found = undefined;
    this.onChange();
  }

  /** Aborts what is running, and has `start` ask for everything again. */
  invalidate(): void {
    [this.#forAll, this.#forSearch].forEach(abort);
    this.#forAll = this.#forSearch = undefined;
  }

  /** Aborts what is running, and keeps what has arrived. */
  stop(): void {
    this.search('');
    if (this.#forAll?.state === 'loading') this.invalidate();
  }

  #ask(filter: string, delay: number): Request {
    const request: Request = { filter, control: new AbortController(), state: 'loading' };
    const run = (): void => void this.#run(request);
    // Never at once, so that the app's code does not run inside a setter.
    if (delay > 0) request.control.signal.addEventListener('abort', later(run, delay));
    else queueMicrotask(run);
    return request;
  }

  async #run(request: Request): Promise<void> {
    const {
      filter,
      control: { signal },
    } = request;
    if (signal.aborted) return;
    try {
      const answer = await this.#load!({ filter, signal });
      if (signal.aborted) return;
      if (filter) this.#found = readItems(answer);
      else this.#all = readItems(answer);
      request.state = 'done';
    } catch (error) {
      if (signal.aborted) return;
      request.state = 'failed';
      request.failure = reasonOf(error);
    }
    this.onChange();
  }
}

function abort(request: Request | undefined): void {
  if (request?.state === 'loading') request.control.abort();
}

function readItems(answer: unknown): SelectItem[] {
  if (!Array.isArray(answer)) throw new TypeError(`loadOptions must give an array, not ${describe(answer)}`);
  return Array.from(answer, (given: unknown, index) => {
    const item = isRecord(given) ? given : { value: given };
    if (!isRowId(item.value))
      throw new TypeError(
        `The option at index ${index} needs a string or number as its value, not ${describe(item.value)}`,
      );
    for (const name of ['label', 'group'])
      if (!isRowId(item[name] ?? ''))
        throw new TypeError(
          `The ${name} of the option ${describe(item.value)} must be a string, not ${describe(item[name])}`,
        );
    return item as unknown as SelectItem;
  });
}
