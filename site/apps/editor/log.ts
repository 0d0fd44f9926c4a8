import { type DrawCx, type Table, toast } from 'enamel-ui';
import type { Rect } from 'enamel-ui/core';
import type { Level, Project } from './project.js';

const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });

function drawLevel(cx: DrawCx, { x, y, width, height }: Rect, level: unknown): void {
  const { accent, success, warning, error } = cx.colors;
  const color = { Edit: accent, File: success, Warning: warning, Error: error }[level as Level];
  cx.circle({ x: x + 11, y: y + height / 2 }, 3.5, color);
  cx.text({ x: x + 20, y, width: width - 20, height }, level as Level);
}

export function startLog(project: Project, table: Table): void {
  const rows: object[] = [];
  table.columns = [
    { key: 'time', label: 'Time', width: 70, align: 'start', format: (time) => clock.format(time as number) },
    { key: 'level', label: 'Kind', width: 80, draw: drawLevel },
    { key: 'message', label: 'Message' },
  ];
  table.rows = rows;
  project.addEventListener('log', ({ level, message, remedy }) => {
    rows.push({ time: Date.now(), level, message });
    table.refresh();
    if (level === 'Error') toast(message, { variant: 'danger', duration: 12_000 });
    if (level === 'Warning')
      toast(message, { variant: 'warning', duration: 12_000, ...(remedy && { action: remedy }) });
  });
}
