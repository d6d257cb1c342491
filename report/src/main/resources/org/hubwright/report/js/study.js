// The page of a study.
import { data } from "./data.js";
import { barsFor, card, el, footer, heading, list, switcher, table, tile } from "./dom.js";
import { capital, count, dotted, headline, number, spaced } from "./format.js";
import { ACCENT, ALARM } from "./colours.js";
import {
  figureInfo,
  figureOf,
  figureTitle,
  frontChart,
  histogram,
  parameterChart,
  parameters,
  solvedRuns,
} from "./studycharts.js";

const DESIGNS = {
  grid: "Every combination",
  sample: "A random sample",
  pareto: "A Pareto front",
  outages: "Each outage in turn",
};

const failedRuns = data.rows.filter((row) => !row.solved);

/** Leaves out the figures that only repeat another, or are 0 in every run. */
const telling = data.figures.filter((name) => {
  const repeats =
    name === data.objective || (name === "operation" && solvedRuns.every((row) => !figureOf(row, "investment")));
  return name === "objective" || (!repeats && solvedRuns.some((row) => Math.abs(figureOf(row, name)) > 1e-9));
});

const parameterText = (text) => text.replace(/^-?\d+\.\d{7,}(e[-+]?\d+)?/i, (digits) => number(+digits, 6));

const runName = (row) => parameters.map((name, i) => `${name} = ${parameterText(row.parameters[i])}`).join(", ");

function studyHeading() {
  const stopped = data.rows.length < data.planned;
  const tone = solvedRuns.length === 0 ? "bad" : stopped || failedRuns.length > 0 ? "fair" : "good";
  const verdict = `${solvedRuns.length} of ${count(data.planned, "run")} solved`;
  const facts = [
    DESIGNS[data.design],
    `case ${data.name}`,
    stopped && `stopped after ${count(data.rows.length, "run")}`,
  ];
  return heading("study", data.study, verdict, tone, dotted(...facts));
}

function figureTile(title, row, name) {
  return tile(title, headline(figureOf(row, name)), figureInfo(name).unit, `Run ${row.run}`);
}

function extremes(name) {
  const value = (row) => figureOf(row, name);
  const noun = figureInfo(name).title.toLowerCase();
  return [
    figureTile(`Lowest ${noun}`, d3.least(solvedRuns, value), name),
    figureTile(`Highest ${noun}`, d3.greatest(solvedRuns, value), name),
  ];
}

function variedValues() {
  const values = solvedRuns.map((row) => figureOf(row, "objective"));
  const [low, high] = [0.05, 0.95].map((part) => number(d3.quantile(values, part)));
  const mean = tile(
    "Mean",
    headline(d3.mean(values)),
    figureInfo("objective").unit,
    `9 in 10 solved runs lie between ${low} and ${high}`,
  );
  const names = telling.filter((name) => name !== "gap");
  const charts = (name) => [
    data.design === "sample" && card("Distribution", "", histogram(name)),
    parameters.map((parameter, at) =>
      card(`${figureInfo(name).title} against ${parameter}`, "", parameterChart(at, name)),
    ),
  ];
  return [
    el("div.tiles", extremes("objective"), data.design === "sample" && mean),
    switcher(
      "Figure",
      names.map((name) => figureInfo(name).title),
      (i) => el("div.columns", charts(names[i])),
    ),
  ];
}

function front() {
  const note =
    "Each point is the cheapest schedule under a cap, marked with its run. The line between them is only a guide.";
  const title = `Cost against ${figureInfo(data.against).title.toLowerCase()}`;
  return [el("div.tiles", extremes("cost"), extremes(data.against)), card(title, note, frontChart())];
}

function outages() {
  // Run 1 has nothing out. A study that was stopped may lack it.
  const intact = data.rows.find(({ run }) => run === 1);
  const others = data.rows.filter((row) => row !== intact);
  const scaled = (name, colour) => {
    const bar = barsFor(others.map((row) => figureOf(row, name)));
    return (row) => [number(figureOf(row, name), 5), bar(figureOf(row, name), colour)];
  };
  const [unserved, extra] = [scaled("unserved", ALARM), scaled("extra_cost", ACCENT)];
  const cells = (row) => [
    row.parameters[0],
    ...(row.solved ? [...unserved(row), ...extra(row)] : [capital(row.status), "", "", ""]),
  ];
  const noise = 1e-9 + ((intact && figureOf(intact, "unserved")) || 0) * (1 + 1e-6);
  const harmful = others.filter((row) => row.status === "infeasible" || figureOf(row, "unserved") > noise);
  return [
    el(
      "div.tiles",
      intact?.solved && figureTile("Cost with nothing out", intact, "cost"),
      tile(
        "Outages that leave load unserved",
        number(harmful.length),
        `of ${number(others.length)}`,
        "Infeasible ones included",
      ),
    ),
    card(
      "Outages, worst first",
      "",
      table(["Out of service", figureTitle("unserved"), "", figureTitle("extra_cost"), ""], others, {
        most: 20,
        cells,
      }),
    ),
  ];
}

function failures() {
  const texts = failedRuns.map((row) => `Run ${row.run} (${runName(row)}), ${spaced(row.status)}: ${row.message}`);
  return (
    texts.length > 0 &&
    el("div.callout.fair", el("h3", `${count(texts.length, "run")} without a schedule`), list(texts, 5))
  );
}

function runsTable() {
  const heads = ["Run", "Status", ...parameters, ...telling.map(figureTitle)];
  const cells = (row) => [
    String(row.run),
    spaced(row.status),
    ...row.parameters.map(parameterText),
    ...telling.map((name) => number(figureOf(row, name), name === "gap" ? 2 : 6)),
  ];
  return card("All runs", "", table(heads, data.rows, { labels: 2 + parameters.length, most: 50, cells }));
}

const overview = { grid: variedValues, sample: variedValues, pareto: front, outages }[data.design];

document.body.append(
  el("main", studyHeading(), solvedRuns.length > 0 && overview(), failures(), runsTable(), footer()),
);
