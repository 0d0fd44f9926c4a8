import { Scope } from './scope.js';

declare global {
  interface Window {
    /** The scope of each example that is running, by the number of its run. */
    exampleScopes: Map<number, Scope>;
  }
}

const KIT_IMPORT =
  /import\s*(?:\{([^}]*)\}|\* as (\w+))\s*from\s*['"](?:\.\/dist\/enamel\.js|enamel-ui)['"]/g;
const PAGE_LISTENER = /(?<![\w.])(?:(window|document|document\.body)\.)?addEventListener\(/g;

const scopes = (window.exampleScopes = new Map<number, Scope>());
const scopeOf = new WeakMap<Element, Scope>();
let runs = 0;

const namesIn = (source: string, pattern: RegExp): string[] =>
  [...source.matchAll(pattern)].map(([, name]) => name);

/** A tag cannot be defined twice, so one that an earlier run has defined gets a new name. */
function withFreshTags(source: string, run: number): string {
  return namesIn(source, /define\(\s*['"`]([a-z]\w*-[\w-]*)['"`]/g)
    .filter((tag) => customElements.get(tag))
    .reduce(
      (text, tag) => text.replace(new RegExp(`(?<![\\w-])${tag}(?![\\w-])`, 'g'), `${tag}-run-${run}`),
      source,
    );
}

/** Makes a script take the kit, the timers and the page's listeners from the scope of a run. Its lines keep their numbers. */
function inScope(text: string, run: number, isModule: boolean): string {
  const body = text
    .replace(
      KIT_IMPORT,
      (_, names?: string, whole?: string) =>
        `const ${whole ?? `{${names!.replaceAll(' as ', ': ')}}`} = $scope.kit`,
    )
    .replace(PAGE_LISTENER, (_, target: string = 'window') => `$scope.listen(${target}, `);
  const globals = Object.keys(scopes.get(run)!.globals).join();
  const scoped = `const $scope = exampleScopes.get(${run}), {${globals}} = $scope.globals; ${body}`;
  // Outside a block, a classic script's constants would clash with those of its last run.
  return isModule ? scoped : `{${scoped}\n}`;
}

/** Not every Chromium runs a script that was parsed into a fragment. */
function runnableCopy(parsed: HTMLScriptElement, run: number): HTMLScriptElement {
  const script = document.createElement('script');
  for (const { name, value } of parsed.attributes) script.setAttribute(name, value);
  const isCode = /^(module|text\/javascript|)$/.test(parsed.type);
  script.text = isCode ? inScope(parsed.text, run, parsed.type === 'module') : parsed.text;
  return script;
}

/** Shows an example's markup in `host` and runs its scripts, after stopping what ran there before. */
export function runExample(host: Element, source: string): void {
  const run = ++runs;
  const scope = new Scope(namesIn(source, /\smodel=["']?([^"'\s>]+)/g));
  scopeOf.get(host)?.stop();
  scopeOf.set(host, scope);
  scopes.set(run, scope);
  scope.onStop(() => scopes.delete(run));

  const content = document.createRange().createContextualFragment(withFreshTags(source, run));
  for (const script of content.querySelectorAll('script')) script.replaceWith(runnableCopy(script, run));
  host.replaceChildren(content);
}
