// The charts of a study.
import { TOTALS, UNNAMED_UNIT, data, energyUnit } from "./data.js";
import { el } from "./dom.js";
import { compact, number, shortened } from "./format.js";
import { ACCENT, ALARM, LINE_COLOURS, MUTED } from "./colours.js";
import { GRID, categoryAxis, figure, tooltip, xAxis, yAxis } from "./figures.js";

const SYMBOLS = {
  circle: "●",
  rect: "■",
  triangle: "▲",
  diamond: "◆",
  emptyCircle: "○",
  emptyRect: "□",
  emptyTriangle: "△",
  emptyDiamond: "◇",
};
const OTHER_FIGURES = {
  investment: { title: "Investment", unit: `${data.currency} a year` },
  operation: { title: "Operation", unit: data.currency },
  extra_cost: { title: "Extra cost", unit: data.currency },
  unserved: { title: "Unserved", unit: energyUnit },
  gap: { title: "Gap", unit: "relative" },
};
const KNOWN_FIGURES = new Map(Object.entries({ ...TOTALS, ...OTHER_FIGURES, objective: TOTALS[data.objective] }));

/** A key path without its section words, unless two would then read alike. */
const brief = data.parameters.map((path) =>
  path.replace(/^hubs\.([^.]+)\.(supplies|demands|converters|storages|buildings|pipes)\./, "$1."),
);
export const parameters = new Set(brief).size === brief.length ? brief : data.parameters;

export const solvedRuns = data.rows.filter((row) => row.solved);

export const figureOf = (row, name) => row.figures[data.figures.indexOf(name)] ?? NaN;

export function figureInfo(name) {
  if (data.outputs.includes(name)) return { title: name, unit: energyUnit };
  return KNOWN_FIGURES.get(name) ?? { title: name.replace(/^units\./, ""), unit: "units built" };
}

export const figureTitle = (name) => `${figureInfo(name).title} (${figureInfo(name).unit})`;

const runTip = (row, names) => [
  `Run ${row.run}`,
  ...d3.zip(parameters, row.parameters),
  ...(row.solved ? names.map((name) => [figureTitle(name), number(figureOf(row, name), 6)]) : [["Status", row.status]]),
];

/** A parameter is numeric if all its values are numbers with one unit. Otherwise each text has its own place. */
function parameterAxis(at) {
  const texts = [...new Set(data.rows.map((row) => row.parameters[at]))];
  const parsed = texts.map((text) => /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([^\d\s].*)?$/i.exec(text.trim()));
  if (parsed.every((match) => match && match[2] === parsed[0][2])) {
    const values = new Map(texts.map((text, i) => [text, +parsed[i][1]]));
    const name = `${parameters[at]} (${parsed[0][2] ?? UNNAMED_UNIT})`;
    const minInterval = [...values.values()].every(Number.isInteger) ? 1 : 0;
    return {
      axis: xAxis(name, { scale: true, minInterval }),
      place: (row) => values.get(row.parameters[at]),
    };
  }
  const axisLabel = { color: MUTED, formatter: (place) => shortened(texts[+place], 18) };
  const axis = categoryAxis(parameters[at], d3.range(texts.length).map(String), { axisLabel });
  return { axis, place: (row) => texts.indexOf(row.parameters[at]) };
}

/** In a grid, runs that differ only in this parameter are joined, if there are few such groups. */
export function parameterChart(at, name) {
  const { axis, place } = parameterAxis(at);
  const others = (row) =>
    row.parameters.flatMap((value, i) => (i === at ? [] : `${parameters[i]} = ${value}`)).join(", ");
  const groups = d3.groups(data.rows, others);
  const symbols = Object.keys(SYMBOLS);
  const joined = data.design === "grid" && groups.length <= symbols.length;
  const colour = (i) => LINE_COLOURS[i % LINE_COLOURS.length];
  const points = (rows) => d3.sort(rows, place).map((row) => [place(row), figureOf(row, name), data.rows.indexOf(row)]);
  // On top, where they cannot be taken for the cheapest.
  const failed = data.rows.flatMap((row, i) => (row.solved ? [] : [[place(row), 1, i]]));
  const drawn = joined
    ? groups.map(([, rows], i) => ({
        type: "line",
        data: points(rows),
        color: colour(i),
        symbol: symbols[i],
        symbolSize: 8,
        showAllSymbol: true,
      }))
    : [
        {
          type: "scatter",
          data: points(data.rows),
          color: ACCENT,
          symbolSize: data.rows.length > 300 ? 5 : 8,
          itemStyle: { opacity: 0.55 },
          progressive: 0,
        },
      ];
  const cross = "path://M0 2L2 0L5 3L8 0L10 2L7 5L10 8L8 10L5 7L2 10L0 8L3 5Z";
  const options = () => ({
    grid: GRID,
    tooltip: tooltip("item", ({ value }) => runTip(data.rows[value[2]], [name])),
    xAxis: axis,
    yAxis: [yAxis(figureTitle(name), { scale: true }), { show: false, min: 0, max: 1 }],
    series: [...drawn, { type: "scatter", yAxisIndex: 1, data: failed, color: ALARM, symbol: cross }],
  });
  const mark = (symbol, color, text) => el("span", el("span", { style: { color } }, `${symbol} `), text);
  const key = [
    joined && groups.length > 1 && groups.map(([text], i) => mark(SYMBOLS[symbols[i]], colour(i), text)),
    failed.length > 0 && mark("✕", ALARM, "no schedule"),
  ];
  return [figure(`${name} against ${parameters[at]}`, 290, options), el("div.legend", key)];
}

export function histogram(name) {
  const bins = d3.bin().thresholds(Math.min(30, Math.ceil(Math.sqrt(solvedRuns.length))))(
    solvedRuns.map((row) => figureOf(row, name)),
  );
  const range = ({ x0, x1 }) => (x0 === x1 ? compact(x0) : `${compact(x0)} to ${compact(x1)}`);
  return figure(`Distribution of ${name}`, 290, () => ({
    grid: GRID,
    tooltip: tooltip("item", ({ dataIndex, value }) => [range(bins[dataIndex]), ["Runs", number(value)]]),
    xAxis: categoryAxis(figureTitle(name), bins.map(range)),
    yAxis: yAxis("Runs", { minInterval: 1 }),
    series: { type: "bar", data: bins.map((bin) => bin.length), color: ACCENT, barCategoryGap: "6%" },
  }));
}

export const frontChart = () =>
  figure("The Pareto front", 380, () => ({
    grid: GRID,
    tooltip: tooltip("item", ({ dataIndex }) => runTip(solvedRuns[dataIndex], ["cost", data.against])),
    xAxis: xAxis(figureTitle(data.against), { scale: true }),
    yAxis: yAxis(figureTitle("cost"), { scale: true }),
    series: {
      type: "line",
      data: solvedRuns.map((row) => [figureOf(row, data.against), figureOf(row, "cost")]),
      color: ACCENT,
      symbol: "circle",
      symbolSize: 9,
      lineStyle: { width: 1.5, type: "dashed" },
      label: {
        show: true,
        offset: [7, 0],
        color: MUTED,
        formatter: ({ dataIndex }) => String(solvedRuns[dataIndex].run),
      },
      labelLayout: { hideOverlap: true },
    },
  }));
