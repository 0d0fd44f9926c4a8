/** For a page's head. Importing any of these modules then fails, even where the browser has kept a copy of it. */
export function withoutModules(urls) {
  const failing = 'data:text/javascript,throw new Error("offline")';
  const imports = Object.fromEntries(urls.map((url) => [url, failing]));
  return `<script type="importmap">${JSON.stringify({ imports })}</script>`;
}

/** The URLs that a page has downloaded, of those that match. */
export async function downloadsOf(page, pattern) {
  const all = await page.evaluate(`return performance.getEntriesByType('resource').map(({ name }) => name)`);
  return all.filter((url) => pattern.test(url));
}
