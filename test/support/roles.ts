import 'axe-core/axe.min.js';

const { aria, dom, text } = axe.commons;

function everyElement(root) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? everyElement(element.shadowRoot) : []),
  ]);
}

function hasState(element, state, wanted) {
  const native = state === 'disabled' ? element.matches(':is(input,textarea,button):disabled') : false;
  return (native ? 'true' : (element.getAttribute(`aria-${state}`) ?? 'false')) === String(wanted);
}

/** Playwright's `getByRole(...).count()`, for the browsers that it does not drive. */
export function countByRole(role, { name = '', exact = false, ...states }) {
  axe.setup(document);
  try {
    return everyElement(document.body).filter((element) => {
      const node = axe.utils.getNodeFromTree(element);
      if (
        !node ||
        aria.getRole(node) !== role ||
        !dom.isVisibleToScreenReaders(node) ||
        !element.checkVisibility()
      )
        return false;
      const own =
        text.accessibleText(element) || (aria.namedFromContents(node) ? element.textContent.trim() : '');
      if (exact ? own !== name : !own.toLowerCase().includes(name.toLowerCase())) return false;
      return Object.entries(states).every(([state, wanted]) => hasState(element, state, wanted));
    }).length;
  } finally {
    axe.teardown();
  }
}
