// A long horizon at a glance: one column a day, one row an hour.
import { data, energyUnit, priceUnit, series } from "./data.js";
import { card, el, switcher } from "./dom.js";
import { number } from "./format.js";
import { DAY, HOUR, clock } from "./clock.js";
import { MUTED, ramp, rampKey } from "./colours.js";
import { GRID, categoryAxis, figure, tooltip, yAxis } from "./figures.js";
import { running } from "./balances.js";
import { showSteps } from "./timechart.js";

const LEAST_DAYS = 14;

/** Cells follow local time: an hour that occurs twice has the mean of both, and one that is skipped stays empty. */
function heatMap({ name, values, unit }, first) {
  const rowHours = Math.max(1, clock.hours);
  const firstDay = Math.floor(clock.wall(first) / DAY);
  const dayOf = (index) => Math.floor(clock.wall(index) / DAY) - firstDay;
  const rowOf = (index) => Math.floor((clock.wall(index) - (firstDay + dayOf(index)) * DAY) / HOUR / rowHours);
  const indices = d3.range(first, first + clock.steps);
  const cells = d3.flatRollup(indices, (some) => d3.mean(some, (i) => values[i]), dayOf, rowOf);
  const [low, high] = d3.extent(cells, (cell) => cell[2]);
  const days = d3.range(dayOf(indices.at(-1)) + 1);
  const date = (day) => new Date((firstDay + day) * DAY);
  const dayName = (day) => (clock.dated ? d3.utcFormat("%-d %b")(date(day)) : String(day + 1));
  const hourName = (row) => `${String(row * rowHours).padStart(2, "0")}:00`;
  const labelled = (day) =>
    days.length < 100 ? day % 7 === 0 : clock.dated ? date(day).getUTCDate() === 1 : day % 30 === 0;
  const tip = ({ value: [day, row, mean] }) => [
    `${clock.dated ? "" : "Day "}${dayName(day)}, ${hourName(row)}`,
    [name, `${number(mean)} ${unit}`],
  ];
  const options = () => ({
    grid: GRID,
    tooltip: tooltip("item", tip),
    xAxis: categoryAxis("Day", days.map(String), {
      axisLabel: { color: MUTED, interval: labelled, hideOverlap: true, formatter: (day) => dayName(+day) },
    }),
    yAxis: yAxis("Hour of the day", {
      type: "category",
      data: d3.range(24 / rowHours).map(hourName),
      axisLabel: { color: MUTED, interval: (row) => (row * rowHours) % 6 === 0 },
    }),
    visualMap: { show: false, min: low, max: high > low ? high : low + 1, inRange: { color: d3.quantize(ramp, 17) } },
    series: { type: "heatmap", data: cells, progressive: 0, emphasis: { disabled: true } },
  });
  const prepare = (chart) =>
    chart.off("click").on("click", ({ value: [day] }) => {
      const own = indices.filter((index) => dayOf(index) === day);
      showSteps(own[0], own.at(-1) + 1);
    });
  return [
    figure(`${name} by day and hour`, 290, options, { prepare }),
    el("div.legend", rampKey(number(low), number(high), `${name} (${unit})`)),
  ];
}

export function heatMapCard(site, flows) {
  const fitsDays = clock.hours <= 1 || (clock.hours <= 12 && Number.isInteger(clock.hours) && 24 % clock.hours === 0);
  if (!fitsDays || clock.steps * clock.hours < 24 * LEAST_DAYS) return undefined;
  const choices = [
    ...running(flows).map(({ name, below, carrier, values }) => ({
      name: `${name}: ${carrier} ${below ? "in" : "out"}`,
      values,
      unit: data.power,
    })),
    ...site.components
      .filter(({ level }) => level && level.year === undefined)
      .map(({ name, kind, level }) =>
        kind === "storage"
          ? { name: `${name}: level`, values: series(level.series), unit: energyUnit }
          : { name: `${name}: temperature`, values: series(level.series), unit: "°C" },
      ),
    ...[site, ...site.components]
      .filter(({ price }) => price !== undefined)
      .map(({ name, price }) => ({ name: `${name}: marginal price`, values: series(price), unit: priceUnit })),
  ];
  if (choices.length === 0) return undefined;
  const scenarios = clock.scenarios.map(({ name }) => name);
  const maps = (i) => switcher("Scenario", scenarios, (scenario) => heatMap(choices[i], scenario * clock.steps));
  const first = Math.max(
    0,
    choices.findIndex(({ name }) => name.endsWith(" out")),
  );
  const content = switcher(
    "Show",
    choices.map(({ name }) => name),
    maps,
    first,
  );
  return card("By day and hour", "Click a day to show it in the charts above.", content);
}
