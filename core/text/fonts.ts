import { type AtlasSource, MsdfFace } from './msdf-face.js';
import type { Font, GlyphRun } from './types.js';

interface Family {
  readonly regular: MsdfFace;
  readonly bold: MsdfFace;
}

const families = new Map<string, Family>();
const familyOfList = new Map<string, Family | undefined>();
const listeners = new Set<() => void>();

/** Gives a font family atlases. It is drawn from them wherever it comes first in a family list. */
export function defineFont(name: string, atlases: Record<keyof Family, readonly AtlasSource[]>): void {
  const notify = (): void => listeners.forEach((listener) => listener());
  families.set(name.toLowerCase(), {
    regular: new MsdfFace(name, false, atlases.regular, notify),
    bold: new MsdfFace(name, true, atlases.bold, notify),
  });
  familyOfList.clear();
}

export function onAtlasSettled(listener: () => void): void {
  listeners.add(listener);
}

export function shapeGlyphs(text: string, font: Font): GlyphRun | 'loading' | 'unsupported' {
  const family = firstFamily(font.family);
  if (!family) return 'unsupported';
  const run = (font.bold ? family.bold : family.regular).shape(text, font.tabular);
  // Text that turns bold must not blink while the bold atlas is on its way.
  return run === 'loading' && font.bold ? family.regular.shape(text, font.tabular) : run;
}

function firstFamily(list: string): Family | undefined {
  if (!familyOfList.has(list)) {
    const name = list.split(',')[0].replace(/["']/g, '').trim().toLowerCase();
    familyOfList.set(list, families.get(name));
  }
  return familyOfList.get(list);
}
