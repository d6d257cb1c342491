// Where a converter ran on its curve, or within its region.
import { data, isBuilt, series } from "./data.js";
import { card, someCards } from "./dom.js";
import { number } from "./format.js";
import { clock } from "./clock.js";
import { INK, colourOf } from "./colours.js";
import { GRID, figure, tooltip, xAxis, yAxis } from "./figures.js";
import { legend, lineType, nthDash } from "./timechart.js";

const flowName = ({ side, carrier }) => `${carrier} ${side}`;

/** Returns [x, y, index] for each unit and step in view in which it runs. */
function operatingPoints(part, across, up) {
  const byUnit = (flow) => (flow.byUnit ?? [flow.series]).map((id) => series(id));
  const [xs, ys] = [byUnit(across), byUnit(up)];
  const all = part.flows.map(byUnit);
  const noise = 1e-7 * d3.max(part.flows, ({ points }) => d3.max(points));
  return xs.flatMap((x, unit) =>
    d3
      .range(clock.from, clock.to)
      .filter((i) => all.some((flow) => flow[unit][i] > noise))
      .map((i) => [x[i], ys[unit][i], i]),
  );
}

function outline(part, across, up) {
  const corners = d3.zip(across.points, up.points);
  const hull = part.shape === "region" && d3.polygonHull(corners);
  return hull ? [...hull, hull[0]] : corners;
}

function curveCard(part) {
  const outputs = part.flows.filter(({ side }) => side === "out");
  // A region is known by its two products, a curve by what it makes of its input.
  const across = part.shape === "region" && outputs.length > 1 ? outputs[1] : part.flows[0];
  const ups = across.side === "out" ? [outputs[0]] : part.flows.slice(1);
  if (ups.length === 0) return undefined;
  const lines = ups.map((up, i) => ({
    up,
    name: flowName(up),
    colour: colourOf(up.carrier),
    dash: nthDash(i),
  }));
  const tip = ({ seriesIndex, value: [x, y, index] }) => [
    index === undefined ? "Given point" : clock.describe(index),
    [flowName(across), `${number(x)} ${data.power}`],
    [lines[Math.floor(seriesIndex / 2)].name, `${number(y)} ${data.power}`],
    ["Ratio", number(y / x, 3)],
  ];
  const options = () => ({
    grid: GRID,
    tooltip: tooltip("item", tip),
    xAxis: xAxis(`${flowName(across)} (${data.power})`),
    yAxis: yAxis(`${lines.length > 1 ? "Flow" : lines[0].name} (${data.power})`),
    series: lines.flatMap(({ up, colour, dash }) => [
      {
        type: "line",
        data: outline(part, across, up),
        color: colour,
        symbol: "emptyRect",
        symbolSize: 10,
        showAllSymbol: true,
        lineStyle: { width: 1.5, type: lineType(dash) },
      },
      {
        type: "scatter",
        data: operatingPoints(part, across, up),
        color: INK,
        symbolSize: 6,
        z: 5,
        itemStyle: { opacity: 0.6 },
        large: true,
        progressive: 0,
      },
    ]),
  });
  const note = `Squares are the given points of its ${part.shape}, and each dot a step in which a unit runs.`;
  return card(
    `Operating points of ${part.name}`,
    note,
    figure("Operating points", 240, options, { timed: true }),
    lines.length > 1 && legend(lines),
  );
}

export const curveCards = (hub) =>
  someCards(
    hub.components.filter((part) => part.shape && isBuilt(part)),
    4,
    ({ name }) => name,
    curveCard,
  );
