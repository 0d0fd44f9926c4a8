// Written by `npm run fonts`.
import type { FaceDefinition } from '../../../core/text/font-definition.js';

export const faces: readonly FaceDefinition[] = [
  {
    weight: 400,
    unicodeRange: 'U+0100-02BA,U+02BD-02C5,U+02C7-02CC,U+02CE-02D7,U+02DD-02FF,U+0304,U+0308,U+0329,U+1D00-1DBF,U+1E00-1E9F,U+1EF2-1EFF,U+2020,U+20A0-20AB,U+20AD-20C0,U+2113,U+2C60-2C7F,U+A720-A7FF',
    load: () => import('@fontsource/inter/files/inter-latin-ext-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+100-130,U+132-148,U+14a-151,U+154-17f,U+218-21b', load: () => import('./latin-a-400.js') },
      { unicodeRange: 'U+180-19f,U+1a2-1ae,U+1b1-1c3,U+1c5-217,U+21c-24f,U+259', load: () => import('./latin-b-400.js') },
      { unicodeRange: 'U+1e00-1e9b,U+1e9d-1e9f', load: () => import('./latin-additional-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0100-02BA,U+02BD-02C5,U+02C7-02CC,U+02CE-02D7,U+02DD-02FF,U+0304,U+0308,U+0329,U+1D00-1DBF,U+1E00-1E9F,U+1EF2-1EFF,U+2020,U+20A0-20AB,U+20AD-20C0,U+2113,U+2C60-2C7F,U+A720-A7FF',
    load: () => import('@fontsource/inter/files/inter-latin-ext-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+100-130,U+132-148,U+14a-151,U+154-17f,U+218-21b', load: () => import('./latin-a-700.js') },
      { unicodeRange: 'U+180-19f,U+1a2-1ae,U+1b1-1c3,U+1c5-217,U+21c-24f,U+259', load: () => import('./latin-b-700.js') },
      { unicodeRange: 'U+1e00-1e9b,U+1e9d-1e9f', load: () => import('./latin-additional-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0102-0103,U+0110-0111,U+0128-0129,U+0168-0169,U+01A0-01A1,U+01AF-01B0,U+0300-0301,U+0303-0304,U+0308-0309,U+0323,U+0329,U+1EA0-1EF9,U+20AB',
    load: () => import('@fontsource/inter/files/inter-vietnamese-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+1a0-1a1,U+1af-1b0,U+1ea0-1ef9,U+20ab', load: () => import('./vietnamese-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0102-0103,U+0110-0111,U+0128-0129,U+0168-0169,U+01A0-01A1,U+01AF-01B0,U+0300-0301,U+0303-0304,U+0308-0309,U+0323,U+0329,U+1EA0-1EF9,U+20AB',
    load: () => import('@fontsource/inter/files/inter-vietnamese-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+1a0-1a1,U+1af-1b0,U+1ea0-1ef9,U+20ab', load: () => import('./vietnamese-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0370-0377,U+037A-037F,U+0384-038A,U+038C,U+038E-03A1,U+03A3-03FF',
    load: () => import('@fontsource/inter/files/inter-greek-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+384-38a,U+38c,U+38e-3a1,U+3a3-3ce', load: () => import('./greek-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0370-0377,U+037A-037F,U+0384-038A,U+038C,U+038E-03A1,U+03A3-03FF',
    load: () => import('@fontsource/inter/files/inter-greek-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+384-38a,U+38c,U+38e-3a1,U+3a3-3ce', load: () => import('./greek-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0301,U+0400-045F,U+0490-0491,U+04B0-04B1,U+2116',
    load: () => import('@fontsource/inter/files/inter-cyrillic-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+400-45f,U+490-491,U+4b0-4b1,U+2116', load: () => import('./cyrillic-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0301,U+0400-045F,U+0490-0491,U+04B0-04B1,U+2116',
    load: () => import('@fontsource/inter/files/inter-cyrillic-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+400-45f,U+490-491,U+4b0-4b1,U+2116', load: () => import('./cyrillic-700.js') },
    ],
  },
  {
    weight: 400,
    unicodeRange: 'U+0460-052F,U+1C80-1C8A,U+20B4,U+2DE0-2DFF,U+A640-A69F,U+FE2E-FE2F',
    load: () => import('@fontsource/inter/files/inter-cyrillic-ext-400-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+492-49d,U+4a0-4af,U+4b2-4ff,U+20b4', load: () => import('./cyrillic-ext-400.js') },
    ],
  },
  {
    weight: 700,
    unicodeRange: 'U+0460-052F,U+1C80-1C8A,U+20B4,U+2DE0-2DFF,U+A640-A69F,U+FE2E-FE2F',
    load: () => import('@fontsource/inter/files/inter-cyrillic-ext-700-normal.woff2?inline'),
    atlases: [
      { unicodeRange: 'U+492-49d,U+4a0-4af,U+4b2-4ff,U+20b4', load: () => import('./cyrillic-ext-700.js') },
    ],
  },
];
