// Charts over time: stacked bars and lines, which all follow one view.
import { peak } from "./data.js";
import { el, svg, table } from "./dom.js";
import { number } from "./format.js";
import { clock } from "./clock.js";
import { GREY, INK, MUTED, swatch } from "./colours.js";
import { GRID, categoryAxis, figure, redrawTimed, tooltip, yAxis } from "./figures.js";

export const DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3]];

export const nthDash = (nth) => DASHES[nth % DASHES.length];

export const lineType = (dash) => (dash?.length ? dash : "solid");

export const limitLine = (name, values, dash = DASHES[1]) =>
  values && { name, values, colour: MUTED, dash, faint: true };

export function showSteps(from, to) {
  clock.from = Math.max(0, Math.min(Math.round(from), clock.size - 1));
  clock.to = Math.max(clock.from + 1, Math.min(Math.round(to), clock.size));
  redrawTimed();
}

const perBar = (values, edges, reduce) =>
  d3
    .pairs(edges, (from, to) => reduce(values.subarray(from, to)))
    .map((value) => (Number.isFinite(value) ? value : NaN));

function timeAxes(axis, cut, width) {
  const { edges } = cut;
  const { title, labels, scenarios } = axis.ticks(cut, Math.max(3, Math.floor(width / 62)));
  const interval = (position) => labels[position] !== "";
  const zeroLine = {
    z: 3,
    axisLine: { lineStyle: { color: INK } },
    axisTick: { show: false },
    axisLabel: { show: false },
  };
  const ofBars = { type: "category", data: d3.pairs(edges, (from, to) => `${from}:${to}`), ...zeroLine };
  const ofEdges = categoryAxis(title, edges.map(String), {
    position: "bottom",
    boundaryGap: false,
    axisTick: { interval },
    axisPointer: { show: false },
    axisLabel: {
      color: MUTED,
      interval,
      align: scenarios ? "left" : "center",
      formatter: (edge) => labels[edges.indexOf(+edge)],
    },
    splitLine: { show: Boolean(scenarios), interval, lineStyle: { color: GREY } },
  });
  return [ofBars, ofEdges];
}

const barSeries = (item, means) => ({
  type: "bar",
  id: item.id,
  stack: item.below ? "below" : "above",
  data: item.below ? means.map((mean) => -mean) : means,
  barCategoryGap: means.length > 60 ? "-8%" : "7%",
  barGap: "-100%",
  barMaxWidth: means.length === 1 ? 200 : undefined,
  itemStyle: { color: item.pattern },
  silent: true,
});

/** A level holds at a step's end, and each scenario has its own start. Anything else holds throughout a step. */
function linePoints(line, means, { length, edges }, axis) {
  if (line.starts && length === 1) {
    return edges.slice(0, -1).flatMap((index, at) => {
      const end = [at + 1, line.values[index]];
      if (index % axis.steps === 0) return [[at, NaN], [at, line.starts[index / axis.steps]], end];
      return at === 0 ? [[at, line.values[index - 1]], end] : [end];
    });
  }
  return means.flatMap((mean, at) => [
    [at, mean],
    [at + 1, mean],
  ]);
}

const lineSeries = (line, points) => ({
  type: "line",
  xAxisIndex: 1,
  data: points,
  symbol: "none",
  color: line.colour,
  lineStyle: { width: line.faint ? 1.2 : 2, type: lineType(line.dash) },
  z: line.faint ? 3 : 4,
  silent: true,
});

const bandSeries = (line, edges) => ({
  type: "custom",
  data: d3.zip(
    d3.range(edges.length - 1),
    perBar(line.low ?? line.values, edges, d3.min),
    perBar(line.high ?? line.values, edges, d3.max),
  ),
  encode: { x: 0, y: [1, 2] },
  silent: true,
  renderItem(_, api) {
    const [x, y] = api.coord([api.value(0), api.value(2)]);
    const width = api.size([1, 0])[0];
    const height = api.coord([api.value(0), api.value(1)])[1] - y;
    return { type: "rect", shape: { x: x - width / 2, y, width, height }, style: { fill: line.colour, opacity: 0.2 } };
  },
});

function lineSample(line) {
  const stroke = {
    stroke: line.colour,
    "stroke-width": line.faint ? 1.2 : 2,
    "stroke-dasharray": line.dash?.join(" "),
  };
  return svg("svg.sample", { viewBox: "0 0 24 10" }, svg("path", { d: "M0 5h24", ...stroke }));
}

export const keyOf = (item) => [item.pattern ? swatch(item.pattern) : lineSample(item), item.name];

export const legend = (items) =>
  el(
    "div.legend",
    items.map((item) => el("span", keyOf(item))),
  );

function zoomByDragging(chart, edges) {
  if (matchMedia("(pointer: coarse)").matches) return;
  chart.dispatchAction({ type: "takeGlobalCursor", key: "brush", brushOption: { brushType: "lineX" } });
  chart.off("brushEnd");
  chart.on("brushEnd", ({ areas }) => {
    if (areas.length === 0) return;
    const [first, last] = areas[0].coordRange.map((at) => Math.max(0, Math.min(at, edges.length - 2)));
    setTimeout(() => showSteps(edges[first], edges[last + 1]));
  });
}

/** Noise such as a level of -1e-13 would stretch an axis below zero. A small price beside a huge one is not noise. */
function withoutNoise(groups) {
  const noise = Math.min(1e-6, 1e-9 * d3.max(groups.flat(), ({ values }) => peak(values.filter(Number.isFinite))));
  const cleaned = (values) => values?.map((value) => (Math.abs(value) < noise ? 0 : value));
  return groups.map((items) =>
    items.map((item) => ({ ...item, values: cleaned(item.values), starts: cleaned(item.starts) })),
  );
}

const duration = (hours) => (hours > 24 && hours % 24 === 0 ? `${hours / 24} days` : `${number(hours)} h`);

/**
 * Draws bars {name, values, pattern, below} and lines {name, values, colour, dash, faint, starts, low, high}. Where
 * steps are merged, each shows its mean, and a line also its range.
 */
export function timeChart(quantity, unit, { height = 230, zero = true, axis = clock, ...content }) {
  const [bars, lines] = withoutNoise([content.bars ?? [], content.lines ?? []]);
  let cut;
  const options = (width) => {
    cut = axis.bars();
    const { length, edges } = cut;
    const items = [...bars, ...lines];
    const means = new Map(items.map((item) => [item, perBar(item.values, edges, d3.mean)]));
    const tip = (hits) => {
      const at = hits.find((hit) => hit.axisIndex === 0).dataIndex;
      const rows = items.filter((item) => !item.pattern || means.get(item)[at] !== 0);
      const text = (item) => `${number(means.get(item)[at] * (item.below ? -1 : 1))} ${unit}`;
      return [axis.describe(edges[at], edges[at + 1]), ...rows.map((item) => [keyOf(item), text(item)])];
    };
    const bands = lines.filter((line) => line.low || (length > 1 && !line.faint));
    const merged =
      length > 1 ? `, mean${bands.length > 0 ? " and range" : ""} of ${duration(length * axis.hours)}` : "";
    return {
      grid: GRID,
      xAxis: timeAxes(axis, cut, width),
      yAxis: yAxis(`${quantity} (${unit})${merged}`, { scale: !zero }),
      tooltip: { ...tooltip("axis", tip), axisPointer: { type: "shadow", axis: "x" } },
      toolbox: { show: false },
      brush: { xAxisIndex: 0, seriesIndex: [], outOfBrush: {} },
      series: [
        // Gives the pointer something to hit in every bar, even if there are only lines.
        { type: "scatter", symbolSize: 0, data: means.get(items[0]).map((mean) => (bars.length > 0 ? 0 : mean)) },
        ...bars.map((item) => barSeries(item, means.get(item))),
        ...bands.map((line) => bandSeries(line, edges)),
        ...lines.map((line) => lineSeries(line, linePoints(line, means.get(line), cut, axis))),
      ],
    };
  };
  const timed = axis === clock;
  const prepare = (chart) => timed && zoomByDragging(chart, cut.edges);
  return figure(`${quantity} over time`, height, options, { timed, prepare });
}

export const chartWithLegend = (quantity, unit, content) => [
  timeChart(quantity, unit, content),
  legend([...(content.bars ?? []), ...(content.lines ?? [])]),
];

/** Lines that never change say more as a table. */
export function chartOrTable(quantity, unit, content) {
  const steady = content.lines.every(({ values, low }) => !low && values.every((value) => value === values[0]));
  if (!steady) return chartWithLegend(quantity, unit, content);
  const [lines] = withoutNoise([content.lines]);
  const rows = lines.map(({ name, values }) => [name, number(values[0])]);
  return el("div.narrow", table([clock.size > 1 ? "In every step" : "", unit], rows));
}
