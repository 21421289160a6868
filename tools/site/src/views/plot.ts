import uPlot from 'uplot';
import type { Path } from '../engine/path';

/** The room for each axis, in pixels. */
const AXIS = { width: 48, height: 32, label: 20 };
const PADDING = 8;
const TALLEST = 420;
const MARGIN = 1.1;
const DOT_RADIUS = 4;

/** A line through the points in order. uPlot's own lines need x to increase. */
function line(plot: uPlot, x: readonly number[], y: readonly number[]): Path2D {
  const path = new Path2D();
  x.forEach((_, i) => path.lineTo(plot.valToPos(x[i], 'x', true), plot.valToPos(y[i], 'y', true)));
  return path;
}

function dot(plot: uPlot, x: number, y: number): Path2D {
  const path = new Path2D();
  const [left, top] = [plot.valToPos(x, 'x', true), plot.valToPos(y, 'y', true)];
  path.arc(left, top, DOT_RADIUS * devicePixelRatio, 0, 2 * Math.PI);
  return path;
}

/** Ranges that hold the path and the observer, at one scale for both axes. */
function ranges(coordinates: number[][], pixels: number[]): [number, number][] {
  const ends = coordinates.map((values) => [Math.min(0, ...values), Math.max(0, ...values)]);
  const perPixel = MARGIN * Math.max(...ends.map(([low, high], i) => (high - low) / pixels[i]));
  return ends.map(([low, high], i) => {
    const half = (perPixel * pixels[i]) / 2 || 1;
    return [(low + high) / 2 - half, (low + high) / 2 + half];
  });
}

/** Draws a path in the XY plane, in the holder's width and the page's colours. */
export function plotPath(holder: HTMLElement, path: Path): uPlot {
  const colour = (name: string): string => getComputedStyle(holder).getPropertyValue(name);
  const [unit, km] = path.farthest > 5e6 ? ['million km', 1e6] : ['thousand km', 1e3];
  const [x, y] = [path.x, path.y].map((values) => values.map((value) => value / km));
  const width = holder.clientWidth;
  const height = Math.min(width, TALLEST);
  const spare = AXIS.label + PADDING;
  const [across, up] = ranges([x, y], [width - AXIS.width - spare, height - AXIS.height - spare]);
  const axis = (name: string, size: number): uPlot.Axis => ({
    label: `${name} (${unit})`,
    labelSize: AXIS.label,
    labelFont: '12px system-ui, sans-serif',
    size,
    stroke: colour('--muted'),
    grid: { stroke: colour('--line'), width: 1 },
    ticks: { show: false },
  });
  const options: uPlot.Options = {
    mode: 2,
    width,
    height,
    padding: [PADDING, PADDING, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: across }, y: { range: up } },
    axes: [axis('X', AXIS.height), axis('Y', AXIS.width)],
    series: [
      {},
      { stroke: colour('--accent'), width: 1.5, paths: (plot) => ({ stroke: line(plot, x, y) }) },
      { fill: colour('--spicelib'), paths: (plot) => ({ fill: dot(plot, 0, 0) }) },
    ],
  };
  // In this mode each series has its own x, which uPlot's types don't express.
  const data = [null, [x, y], [[0], [0]]] as unknown as uPlot.AlignedData;
  return new uPlot(options, data, holder);
}
