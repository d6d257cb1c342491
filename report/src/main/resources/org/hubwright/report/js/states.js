// Levels, temperatures, flexible loads and prices over time.
import { TOTALS, UNNAMED_UNIT, data, energyUnit, isBuilt, peak, priceUnit, series } from "./data.js";
import { card, someCards } from "./dom.js";
import { Clock, clock } from "./clock.js";
import { ACCENT, ALARM, GREY, INK, colourOf, hatched, tint } from "./colours.js";
import { DASHES, chartOrTable, chartWithLegend, limitLine, nthDash } from "./timechart.js";

const limitLines = ({ min, max }, upper = "Highest allowed") =>
  [limitLine(upper, series(max)), limitLine("Lowest allowed", series(min), DASHES[2])].filter(Boolean);

/** With a calendar, a storage's level runs through the real periods, not the typical ones. */
function calendarChart(level, colour) {
  const steps = data.clock.periods * clock.steps;
  const axis = new Clock({ steps, hours: clock.hours, scenarios: [{ name: "", weight: 1 }] });
  const capacity = level.max !== undefined && new Float64Array(steps).fill(d3.max(series(level.max)));
  const lines = [
    { name: "Level through the calendar", values: series(level.year, steps), starts: [level.opening], colour },
    limitLine("Capacity", capacity),
  ];
  return chartWithLegend("Level", energyUnit, { lines: lines.filter(Boolean), axis });
}

function levelCard({ name, kind, flows, level }) {
  const course = { values: series(level.series), starts: level.starts, colour: colourOf(flows[0].carrier) };
  if (level.year !== undefined) return card(`Level of ${name}`, "", calendarChart(level, course.colour));
  if (kind === "storage") {
    const lines = [{ ...course, name: "Level" }, ...limitLines(level, "Capacity")];
    return card(`Level of ${name}`, "", chartWithLegend("Level", energyUnit, { lines }));
  }
  const lines = [{ ...course, name: kind === "pipe" ? "Mean of the water" : "Indoors" }, ...limitLines(level)];
  const outdoors = [{ name: "Outdoors", values: series(level.outdoor), colour: ACCENT }];
  const chart = (some) => chartWithLegend("Temperature", "°C", { lines: some, zero: false });
  return [
    card(`Temperature of ${name}`, "", chart(lines)),
    kind === "building" && card(`Weather at ${name}`, "", chart(outdoors)),
  ];
}

const DEVIATIONS = [
  ["shiftedIn", "Moved here", false],
  ["surplus", "Surplus", false],
  ["shiftedOut", "Moved away", true],
  ["unserved", "Unserved", true],
];

/** Returns how a demand differs from its load. A mere vent, with no load, says all in its balance. */
function deviations(part) {
  const size = part.load === undefined ? 0 : peak(series(part.load));
  return DEVIATIONS.map(([field, name, below]) => ({ field, name, below, values: series(part[field]) })).filter(
    ({ values }) => values && size > 0 && peak(values) > 1e-7 * size,
  );
}

function flexibleLoadCard(part) {
  const own = colourOf(part.flows[0].carrier);
  const colours = { shiftedIn: own, shiftedOut: tint(own, 0.45), unserved: ALARM, surplus: GREY };
  const bars = deviations(part).map((item, nth) => ({ ...item, pattern: hatched(colours[item.field], nth) }));
  const lines = [{ name: "Load as given", values: series(part.load), colour: INK, faint: true }];
  return card(`Changes to ${part.name}`, "", chartWithLegend("Power", data.power, { bars, lines }));
}

/** Components of one carrier with the same prices share a line. */
function priceLines(components, field, suffix) {
  const priced = components.filter((part) => part[field] !== undefined);
  return d3
    .flatGroup(
      priced,
      (part) => part.flows[0].carrier,
      (part) => part[field],
    )
    .map(([carrier, id, parts]) => {
      const names =
        parts.length > 2 ? `${parts[0].name} and ${parts.length - 1} others` : parts.map(({ name }) => name).join(", ");
      return { name: names + suffix, carrier, values: series(id) };
    });
}

function priceCard(title, note, unit, prices) {
  const lines = prices.map((line, i) => {
    const repeats = prices.slice(0, i).filter(({ carrier }) => carrier === line.carrier).length;
    return {
      ...line,
      colour: colourOf(line.carrier),
      dash: nthDash(prices.length > DASHES.length ? repeats : i),
    };
  });
  return lines.length > 0 && card(title, note, chartOrTable("Price", unit, { lines }));
}

export function stateCards(site, carrier) {
  const components = site.components.filter(isBuilt);
  const marginal =
    site.price === undefined
      ? priceLines(components, "price", "")
      : [{ name: site.name, carrier, values: series(site.price) }];
  const tariffs = [...priceLines(components, "buy", ""), ...priceLines(components, "sell", ", sold")];
  const pressure = [
    { name: "Pressure", values: series(site.pressure), colour: colourOf(carrier) },
    ...limitLines(site),
  ];
  const meaning = `The ${TOTALS[data.objective].title.toLowerCase()} of one more ${energyUnit} of demand.`;
  return [
    someCards(
      components.filter(({ level }) => level),
      4,
      ({ name }) => name,
      levelCard,
    ),
    someCards(
      components.filter((part) => deviations(part).length > 0),
      2,
      ({ name }) => name,
      flexibleLoadCard,
    ),
    site.pressure !== undefined &&
      card("Pressure", "", chartOrTable("Pressure", UNNAMED_UNIT, { lines: pressure, zero: false })),
    priceCard("Marginal prices", meaning, priceUnit, marginal),
    priceCard("Tariffs", "What the supplies ask and pay.", `${data.currency}/${energyUnit}`, tariffs),
  ];
}
