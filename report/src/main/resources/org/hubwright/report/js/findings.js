// Why there is no schedule, and where and when the case falls short.
import { data, series } from "./data.js";
import { card, el, list, switcher } from "./dom.js";
import { ALARM, GREY, hatched } from "./colours.js";
import { chartWithLegend } from "./timechart.js";
import { componentsByOwner } from "./owners.js";

const OUTCOMES = {
  infeasible: ["No schedule meets all of the case's rules", "What stands in the way:"],
  unbounded: ["The case has no optimum", "What runs away:"],
  no_solution: ["The solver stopped before it found a schedule", "Allow it more time, or try another solver."],
};
const AMOUNTS = { shortfall: "Shortfall", excess: "Excess", limit: "Breach of the limit" };

function findingChart({ kind, owner, amounts, unit }) {
  const load = kind === "shortfall" && series(componentsByOwner.get(owner)?.load);
  const values = series(amounts);
  const breach = { name: `${AMOUNTS[kind]} at ${owner}`, values, pattern: hatched(ALARM, 1) };
  if (!load) return chartWithLegend(AMOUNTS[kind], unit || "unit of the limit", { bars: [breach] });
  const rest = {
    name: "Rest of the load",
    values: load.map((value, i) => Math.max(0, value - values[i])),
    pattern: hatched(GREY, 0),
  };
  return chartWithLegend("Power", data.power, { bars: [breach, rest] });
}

export function findings() {
  if (!(data.status in OUTCOMES)) return undefined;
  const [title, lead] = OUTCOMES[data.status];
  const messages = data.findings.map(({ message }) => message);
  const timed = data.findings.filter(({ amounts }) => amounts !== undefined);
  const charts = () =>
    timed.length <= 3
      ? timed.map(findingChart)
      : switcher(
          "Finding",
          timed.map(({ owner }) => owner),
          (i) => findingChart(timed[i]),
        );
  return [
    el(`div.callout.${data.status === "no_solution" ? "fair" : "bad"}`, el("h3", title), el("p", lead), list(messages)),
    timed.length > 0 && card("Where and when", "", charts()),
  ];
}
