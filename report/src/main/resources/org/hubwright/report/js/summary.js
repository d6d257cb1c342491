// What a reader wants first: the status, the totals and their split, the verdict and the plan.
import { TOTALS, data, energyUnit, series, solved } from "./data.js";
import { barsFor, card, el, footer, heading, list, section, table, tile } from "./dom.js";
import { capital, count, dotted, headline, number, percent } from "./format.js";
import { clock, isWeighted } from "./clock.js";
import { GREY, colourOf } from "./colours.js";
import { allSites, componentsByOwner } from "./owners.js";

/** With one hub, its name would only repeat. */
function ownerName(owner) {
  const prefix = `${allSites[0]?.name}.`;
  return allSites.length === 1 && owner.startsWith(prefix) ? owner.slice(prefix.length) : owner;
}

export function resultHeading() {
  const facts = [
    `${count(clock.steps, "step")} of ${data.clock.step}`,
    clock.scenarios.length > 1 && count(clock.scenarios.length, "scenario"),
    data.hubs.length > 0 && count(data.hubs.length, "hub"),
    data.networks.length > 0 && count(data.networks.length, "network"),
    isWeighted && `totals weighted to ${number(clock.duration(0, clock.size))} h`,
  ];
  const tone = { optimal: "good", feasible: "fair", no_solution: "fair" }[data.status] ?? "bad";
  return heading("report", data.name, capital(data.status), tone, dotted(...facts));
}

function totalTile(key) {
  const { investment, operation } = data.totals;
  const notes = [
    key === data.objective && "Minimised",
    key in data.limits && `Capped at ${number(data.limits[key], 6)}`,
    key === "cost" && investment !== 0 && `${number(investment)} investment a year + ${number(operation)} operation`,
    key === "emissions" && "In the mass unit of the case's factors",
  ];
  const { title, unit } = TOTALS[key];
  return tile(title, headline(data.totals[key].amount), key !== "emissions" && unit, dotted(...notes));
}

function checkerTile() {
  const { checks, residual, gasResidual, violations } = data.checker;
  const gas = gasResidual > 0 ? ` · gas flows within ${percent(gasResidual, 2)} of their equation` : "";
  const note = `${count(checks, "check")}, largest relative miss ${number(residual, 2)}${gas}`;
  return tile("Independent checker", violations.length === 0 ? "✓ Passed" : "✕ Failed", "", note);
}

function gapTile() {
  if (data.bound === null) return tile("Optimality gap", "Unknown", "", "The solver proved no bound");
  const gap = data.gap === null ? "Unknown" : percent(data.gap < 1e-9 ? 0 : data.gap, 2);
  return tile("Optimality gap", gap, "", `No schedule is below ${headline(data.bound)}`);
}

function splitTable(head, unit, shares) {
  const bar = barsFor(shares.map(({ amount }) => amount));
  const cells = ({ name, amount, colour }) => [name, bar(amount, colour), number(amount, 5)];
  return table(
    [head, "", unit],
    d3.sort(shares, ({ amount }) => -Math.abs(amount)),
    { labels: 2, most: 8, cells },
  );
}

function splitCards(key) {
  const { title, unit } = TOTALS[key];
  const size = d3.sum(data.totals[key].shares, ({ amount }) => Math.abs(amount));
  const shares = data.totals[key].shares.filter(({ amount }) => Math.abs(amount) > 1e-12 * size);
  if (shares.length === 0) return [];
  const carrierOf = ({ owner }) => {
    const part = componentsByOwner.get(owner);
    return part?.kind === "supply" ? part.flows[0].carrier : undefined;
  };
  const row = (name, aside, carrier, amount) => ({
    name: [name, aside && el("span.aside", ` ${aside}`)],
    amount,
    colour: colourOf(carrier) ?? GREY,
  });
  const byOwner = shares.map((each) => row(ownerName(each.owner), each.kind, carrierOf(each), each.amount));
  const byKind = d3
    .flatRollup(
      shares,
      (some) => d3.sum(some, ({ amount }) => amount),
      ({ kind }) => kind,
      carrierOf,
    )
    .map(([kind, carrier, amount]) => row(kind ?? carrier, kind && carrier, carrier, amount));
  const owner = key === "cost" ? "Component" : "Supply";
  return [
    card(`${title} by ${owner.toLowerCase()}`, "", splitTable(owner, unit, byOwner)),
    shares.length > 8 && byKind.length > 1 && card(`${title} by kind`, "", splitTable("Kind", unit, byKind)),
  ];
}

export function summary() {
  const warnings = data.warnings.length > 0 && el("div.callout.fair", el("h3", "Warnings"), list(data.warnings, 4));
  if (!solved) return warnings;
  const { unserved } = data.totals;
  const keys = d3
    .sort(Object.keys(TOTALS), (key) => key !== data.objective)
    .filter((key) => key === data.objective || key in data.limits || data.totals[key].shares.length > 0);
  const short = unserved > 1e-9 && tile("Unserved load", number(unserved), energyUnit, "Allowed at a cost");
  const { violations } = data.checker;
  return [
    el("div.tiles", keys.map(totalTile), short, gapTile(), checkerTile()),
    violations.length > 0 && el("div.callout.bad", el("h3", "Rules that the schedule breaks"), list(violations)),
    warnings,
    el("div.columns", keys.map(splitCards)),
  ];
}

function builtSize(part) {
  const largest = (id) => d3.max(series(id) ?? []);
  if (part?.kind === "storage")
    return part.level.max === undefined ? "" : `${number(largest(part.level.max))} ${energyUnit}`;
  return (part?.flows ?? [])
    .map((flow) => [largest(flow.max) ?? d3.max(flow.points ?? []) * part.units, flow.carrier])
    .filter(([size]) => Number.isFinite(size))
    .map(([size, carrier]) => `${number(size)} ${data.power} ${carrier}`)
    .join(", ");
}

export function planSection() {
  if (!data.plan?.length) return undefined;
  const investments = data.totals.cost.shares.filter(({ kind }) => kind === "investment");
  const costs = new Map(investments.map(({ owner, amount }) => [owner, amount]));
  const built = data.plan.filter(({ amount }) => amount > 1e-9);
  const others = data.plan.filter(({ amount }) => amount <= 1e-9).map(({ owner }) => ownerName(owner));
  const heads = ["Candidate", "Size built", "Units", `Investment (${data.currency} a year)`];
  const cells = ({ owner, amount }) => [
    ownerName(owner),
    builtSize(componentsByOwner.get(owner)),
    number(amount),
    number(costs.get(owner) ?? 0, 5),
  ];
  const content = [
    built.length > 0 && table(heads, built, { labels: 2, most: 25, cells }),
    others.length > 0 && el("p.note", `Not built: ${others.join(", ")}`),
  ];
  return section("plan", "Plan", card(`${built.length} of ${count(data.plan.length, "candidate")} built`, "", content));
}

export function runFooter() {
  const { formulation, extensions, solver, strategy, columns, integers, rows, seconds } = data.run;
  const phases = ["Read", "built", "solved", "checked"].map((phase, i) => `${phase} in ${seconds[i].toFixed(2)} s`);
  const size = `${count(columns, "column")} (${number(integers)} integer), ${count(rows, "row")}`;
  const model = [formulation, ...extensions].join(" + ");
  return footer(el("p", `Formulation ${model}, solver ${solver}, strategy ${strategy}: ${size}. ${phases.join(", ")}.`));
}
