import { minify } from 'terser';

/** Inlines constants and what is used once, which the minifiers of Rolldown and esbuild do not. Names and lines stay. */
export function compress() {
  const options = {
    module: true,
    compress: { passes: 2, keep_fargs: false, ecma: 2022, unsafe_arrows: true, unsafe_methods: true },
    mangle: false,
    format: {
      beautify: true,
      indent_level: 2,
      preserve_annotations: true,
      comments: /vite-ignore|webpackIgnore/,
    },
  };
  return { name: 'compress', renderChunk: async (code) => (await minify(code, options)).code };
}
