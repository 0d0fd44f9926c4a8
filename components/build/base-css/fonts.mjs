import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Labels size their controls, so they need the kit's font before the script brings it. Returns its rules. */
export function copyFonts() {
  mkdirSync('dist/fonts', { recursive: true });
  const subsets = Object.entries(require('@fontsource/inter/unicode.json'));
  return subsets
    .filter(([subset]) => subset !== 'greek-ext')
    .flatMap(([subset, range]) =>
      [400, 700].map((weight) => {
        const file = `inter-${subset}-${weight}-normal.woff2`;
        copyFileSync(require.resolve(`@fontsource/inter/files/${file}`), `dist/fonts/${file}`);
        return `@font-face{font-family:'Enamel Inter';font-weight:${weight};font-display:swap;src:url(./fonts/${file});unicode-range:${range}}`;
      }),
    );
}
