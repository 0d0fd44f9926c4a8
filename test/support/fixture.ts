import { untilAtRest } from './rest.js';
import '../../components/index.js';
import { engine } from '../../core/engine/engine.js';
import { user } from './driver.js';

const container = document.body.appendChild(document.createElement('main'));
const nativeWarn = console.warn;

/** What the kit has warned of in this test. */
export const warnings = [];

export async function atlasesFor(text) {
  const runs = () =>
    [400, 700].map((weight) => engine().text.shape(text, { family: 'Enamel Inter', size: 13, weight }).run);
  // Shaping starts the loads: first the list of other scripts, and then their atlases.
  for (let round = 0; round < 2; round++) {
    runs();
    await untilAtRest();
  }
  if (runs().some((run) => !run || run.pending)) throw new Error(`No atlases for "${text}"`);
}

// Some browsers start with the pointer in the top left corner, where it would hover the first widget.
const parkPointer = () => user.move({ x: 799, y: 599 });

before(async () => {
  await parkPointer();
  await atlasesFor('a');
});

beforeEach(() => {
  warnings.length = 0;
  console.warn = (message) => warnings.push(message);
});

afterEach(async () => {
  console.warn = nativeWarn;
  container.replaceChildren();
  scrollTo(0, 0);
  await parkPointer();
});

/** Puts markup on the page, waits until it is painted, and returns its elements by id. */
export async function mount(markup) {
  container.innerHTML = markup;
  await untilAtRest();
  return Object.fromEntries([...container.querySelectorAll('[id]')].map((element) => [element.id, element]));
}

/** Its box in the window. Older WebKit leaves CSS `zoom` out of that. */
function boxOf(element) {
  const box = element.getBoundingClientRect();
  let zoom = 1;
  if (!('currentCSSZoom' in element))
    for (let each = element; each; each = each.parentElement) zoom *= getComputedStyle(each).zoom;
  return { x: box.x * zoom, y: box.y * zoom, width: box.width * zoom, height: box.height * zoom };
}

/** A point in an element, by fractions of its size plus pixels. */
export function at(element, across = 0.5, down = 0.5, dx = 0, dy = 0) {
  const { x, y, width, height } = boxOf(element);
  return { x: x + width * across + dx, y: y + height * down + dy };
}

/** A screenshot of an element once the page is at rest, with `margin` pixels around it. */
export async function pictureOf(element, margin = 0) {
  await untilAtRest();
  const { x, y, width, height } = boxOf(element);
  return user.screenshot({
    x: x - margin,
    y: y - margin,
    width: width + 2 * margin,
    height: height + 2 * margin,
  });
}

/** A list that fills with `input 5`, `change 5` and so on. */
export function recordEvents(element, types = ['input', 'change']) {
  const log = [];
  for (const type of types)
    element.addEventListener(type, () => log.push(`${type} ${element.value ?? ''}`.trim()));
  return log;
}

/** The canvases in the page, through every open shadow root. */
export function canvases(root = document) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.localName === 'canvas' ? [element] : []),
    ...(element.shadowRoot ? canvases(element.shadowRoot) : []),
  ]);
}
