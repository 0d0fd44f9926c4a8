// Questions about the chunks of a Rolldown bundle, which maps file names to chunks.

/** `files` and all that they import, directly or not. With `lazily`, also what they load on demand. */
export function reachedFrom(bundle, files, { lazily = false } = {}) {
  const reached = new Set(files);
  for (const file of reached) {
    const { imports, dynamicImports } = bundle[file];
    for (const each of lazily ? [...imports, ...dynamicImports] : imports)
      if (each in bundle) reached.add(each);
  }
  return reached;
}

/** The name of the file that holds a source module, given its path from the project's root. */
export function fileHolding(bundle, path) {
  const chunk = Object.values(bundle).find(({ moduleIds }) =>
    moduleIds?.some((id) => id.replaceAll('\\', '/').endsWith(`/${path}`)),
  );
  if (!chunk) throw new Error(`No chunk holds ${path}`);
  return chunk.fileName;
}
