import type { Dock } from 'enamel-ui';

interface Layout {
  /** The windows that it is for. */
  readonly media: string;
  /** The dock's panes from the start. The markup has those of a wide window. */
  readonly build?: (dock: Dock) => { apply(): void };
}

const withTabs = (dock: Dock, orientation: 'horizontal' | 'vertical'): { apply(): void } =>
  dock
    .build(orientation)
    .addGroup(0.52)
    .addPane('view')
    .end()
    .addGroup()
    .addPane('outliner')
    .addPane('inspector')
    .addPane('log')
    .addPane('timing');

const withOneSide = (dock: Dock): { apply(): void } =>
  dock
    .build()
    .addGroup(0.58)
    .addPane('view')
    .end()
    .addSplit('vertical')
    .addGroup(0.42)
    .addPane('outliner')
    .addPane('log')
    .addPane('timing')
    .end()
    .addGroup()
    .addPane('inspector');

/** By the key that each is saved under. The first that suits the window is used. */
const LAYOUTS: Record<string, Layout> = {
  'enamel-scene-editor-low': {
    media: '(width < 64rem) and (height < 30rem) and (orientation: landscape)',
    build: (dock) => withTabs(dock, 'horizontal'),
  },
  'enamel-scene-editor-narrow': { media: '(width < 44rem)', build: (dock) => withTabs(dock, 'vertical') },
  'enamel-scene-editor-medium': { media: '(width < 64rem)', build: withOneSide },
  'enamel-scene-editor': { media: 'all' },
};

/** Keeps the dock in the layout that suits the window. Returns a function that resets that layout. */
export function followWindowSize(dock: Dock): () => void {
  const inMarkup = JSON.stringify(dock);
  const queries = new Map(Object.entries(LAYOUTS).map(([key, { media }]) => [key, matchMedia(media)]));
  const build = (): void => LAYOUTS[dock.persist].build?.(dock).apply();
  function choose(): void {
    const [key] = [...queries].find(([, query]) => query.matches)!;
    if (key === dock.persist) return;
    dock.persist = key;
    // With nothing saved under a key, the dock goes back to its markup.
    if (JSON.stringify(dock) === inMarkup) build();
  }
  for (const query of queries.values()) query.addEventListener('change', choose);
  choose();
  return () => {
    dock.reset();
    build();
  };
}
