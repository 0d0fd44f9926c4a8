import { defineTheme } from 'enamel-ui';
import { fade, mix } from 'enamel-ui/core';

const [TICKS, RAIL, CAP_WIDTH] = [12, 4, 28];

/** The flat theme, with an upright slider as the fader of a desk: a rail, a scale and a cap. */
defineTheme('desk', {
  extends: 'flat',
  slider(draw, rect, { indicator, valueText }) {
    const { colors, sizes } = draw;
    const middle = Math.round(rect.x + rect.width / 2);
    const [top, travel] = [rect.y + indicator.height / 2, rect.height - indicator.height];
    const level = indicator.y + indicator.height / 2;
    for (let i = 0; i < TICKS; i++) {
      const reach = i % 2 ? 11 : 7;
      draw.roundedBox(
        { x: middle - reach, y: top + (travel * i) / (TICKS - 1), width: 2 * reach, height: 1 },
        0,
        colors.border,
      );
    }
    const rail = { x: middle - RAIL / 2, y: top - 4, width: RAIL, height: travel + 8 };
    draw.roundedBox(rail, RAIL, mix(colors.surface, colors.text, 0.22));
    draw.roundedBox({ ...rail, y: level, height: rail.y + rail.height - level }, RAIL, colors.accent);

    const width = Math.min(rect.width, Math.max(CAP_WIDTH, 4.7 * sizes.fontSize));
    const cap = { ...indicator, x: middle - width / 2, width };
    draw.shadow({ ...cap, y: cap.y + 2 }, 4, 5, colors.shadow);
    draw.roundedBox(cap, 4, mix(colors.surface, colors.accent, draw.hovered || draw.pressed ? 0.4 : 0.22));
    draw.border(cap, 4, 1, fade(colors.accent, 0.9));
    draw.text(cap, valueText, { align: 'center', bold: true, tabular: true, size: sizes.fontSize - 1 });
  },
});
