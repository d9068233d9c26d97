// Vega's axes and legend. They read the signals `x` and `y`, each an `AxisLayout`, and `legend`.
import type { Axis } from './chart';

export function scaleSpec(name: 'x' | 'y', { log }: Axis): object {
  return {
    name,
    type: log ? 'log' : 'linear',
    domain: { signal: `${name}.domain` },
    range: name === 'x' ? 'width' : 'height',
    padding: { signal: `${name}.padding` },
    zero: false,
  };
}

export function axisSpec(name: 'x' | 'y', { log }: Axis): object {
  const label = `${name}.labels ? ${name}.labels[indexof(${name}.ticks, datum.value)] : datum.label`;
  return {
    scale: name,
    orient: name === 'x' ? 'bottom' : 'left',
    title: { signal: `${name}.title` },
    values: { signal: `${name}.ticks` },
    format: '~g',
    labelOverlap: log ? 'greedy' : true,
    encode: { labels: { update: { text: { signal: label } } } },
  };
}

export const LEGEND_SCALE = {
  name: 'colour',
  type: 'ordinal',
  domain: { signal: 'legend.names' },
  range: { signal: 'legend.colours' },
};

export const LEGEND_SPEC = {
  fill: 'colour',
  stroke: 'colour',
  direction: 'horizontal',
  columns: { signal: 'legend.columns' },
  symbolType: { signal: 'legend.symbols[datum.index]' },
  symbolDash: { signal: 'legend.dashes[datum.index]' },
};
