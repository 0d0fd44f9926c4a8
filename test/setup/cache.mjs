const SCRIPT = /^\/(bundled|dist|node_modules|test\/support)\/.*\.[jt]s$/;
/** Tests block these, and a kept copy would hide that. */
const FIRST_ATLAS = /\/ascii-/;

/** Lets a browser keep scripts, and the code that it has compiled from them. None changes during a run. */
export async function cacheMiddleware(context, next) {
  await next();
  if (SCRIPT.test(context.path))
    context.set('cache-control', FIRST_ATLAS.test(context.path) ? 'no-store' : 'max-age=86400, immutable');
}
