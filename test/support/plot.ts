import { at, mount, pictureOf } from './fixture.js';

export const RED_LINE = [{ label: 'A', color: 'red' }];
export const isRed = ([r, g, b]) => r > g + 60 && r > b + 60;
export const upTo = (length, valueAt = (i) => i) => Float64Array.from({ length }, (_, i) => valueAt(i));

export const chartOf = (plot) => plot.shadowRoot.querySelector('.chart');
/** Where the series are in the chart of a plot that `showPlot` made, while its y labels are short. */
export const AREA = { left: 39, top: 9, width: 400, height: 150 };

/** A point in the window, by shares of the area. */
export const inArea = (plot, across, down = 0.5) =>
  at(chartOf(plot), 0, 0, AREA.left + across * AREA.width, AREA.top + down * AREA.height);

export async function showPlot(attributes = '', properties = {}, after = '') {
  const found = await mount(
    `<ui-plot id="plot" label="P" ${attributes} style="width:455px;height:208px"></ui-plot>${after}`,
  );
  Object.assign(found.plot, { series: RED_LINE, ...properties });
  await pictureOf(found.plot);
  return found;
}

/** The red pixels of the chart that pass `test`. Their places count from the area's corner. */
export async function inkOf(plot) {
  const picture = await pictureOf(chartOf(plot));
  return (test = () => true) => {
    const found = picture.where((pixel, x, y) => isRed(pixel) && test(x - AREA.left, y - AREA.top));
    if (found.count === 0) return found;
    const [left, right] = [found.left - AREA.left, found.right - AREA.left];
    return {
      ...found,
      left,
      right,
      top: found.top - AREA.top,
      bottom: found.bottom - AREA.top,
      middle: (left + right) / 2,
    };
  };
}
