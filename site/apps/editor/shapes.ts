export const OUTLINES = {
  circle: 'M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0',
  square: 'M-1-1h2v2h-2z',
  triangle: 'M0-1L1 .8H-1z',
};

export interface Shape {
  name: string;
  kind: keyof typeof OUTLINES;
  x: number;
  y: number;
  size: number;
  angle: number;
  fill: string;
  visible: boolean;
}

export function newShape(name: string, kind: Shape['kind'], more: Partial<Shape> = {}): Shape {
  return { name, kind, x: 0, y: 0, size: 20, angle: 0, fill: '#e0457b', visible: true, ...more };
}

export function renderShape({ kind, x, y, size, angle, fill, visible }: Shape): SVGElement {
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  const transform = `translate(${x} ${-y}) rotate(${angle}) scale(${size})`;
  for (const [name, value] of Object.entries({ d: OUTLINES[kind], fill: visible ? fill : 'none', transform }))
    path.setAttribute(name, value);
  return path;
}
