import { fromComputed } from '../../../core/base/color.js';
import { create } from '../../../core/base/dom.js';
import { LiveStyles } from '../../../core/base/sheets.js';
import { type Color, type Colors, mix } from '../../../core/index.js';
import type { PlotSeries } from './types.js';

/** How far each further round through the theme's colours moves towards that of the text. */
const ROUND_SHIFT = 0.4;

/** Gives each series its colour: its own, which CSS resolves, or one of the theme's. */
export class SeriesColors {
  /** One child for each series, in the colour that it asked for. */
  readonly element = create('span', { hidden: '' });
  /** Styles that redraw the plot when a CSS variable in a series' colour changes. */
  readonly styles = new LiveStyles();
  #own: (Color | undefined)[] | null = null;
  #readWith: unknown;

  set(series: readonly PlotSeries[]): void {
    const colors = series.map(({ color }) => color);
    this.element.replaceChildren(
      ...colors.map((color) => {
        const holder = create('span');
        if (color) holder.style.cssText = 'forced-color-adjust: none';
        if (color) holder.style.color = `color-mix(in srgb, ${color}, ${color})`;
        return holder;
      }),
    );
    this.styles.replace((sheet) => {
      const { style } = sheet.cssRules[sheet.insertRule(':host {}')] as CSSStyleRule;
      style.setProperty('--_ui-watched', colors.join(' ').trim() || 'none');
    });
    this.#own = null;
  }

  /** `tokens` are the plot's. A series that is alone has the accent. */
  of(index: number, count: number, colors: Colors, tokens: unknown): Color {
    if (!this.#own || tokens !== this.#readWith) {
      this.#readWith = tokens;
      this.#own = ([...this.element.children] as HTMLElement[]).map((holder) =>
        holder.style.color ? fromComputed(getComputedStyle(holder).color) : undefined,
      );
    }
    const palette = colors.series ?? [colors.accent, colors.warning, colors.success, colors.error];
    const round = Math.floor(index / palette.length);
    const themed = count === 1 ? colors.accent : palette[index % palette.length];
    return this.#own[index] ?? mix(themed, colors.text, 1 - (1 - ROUND_SHIFT) ** round);
  }
}
