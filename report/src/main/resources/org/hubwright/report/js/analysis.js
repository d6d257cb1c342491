// The matrix analysis of a hub: which source feeds which sink, the coupling matrix and the degrees of freedom.
import { energyUnit } from "./data.js";
import { card, el, list, table } from "./dom.js";
import { count, number, share } from "./format.js";
import { ACCENT, carrierName, colourOf, tint } from "./colours.js";

const CAUSES = ["Flows that divide", "Converters", "Stores", "Equations that fix no branch"];

const shaded = (text, colour, strength) =>
  el("div.cell", { style: { backgroundColor: tint(colour, 1 - 0.55 * strength) } }, text);

function deliveryCard(deliveries) {
  const noise = 1e-7 * d3.max(deliveries, (delivery) => delivery[4]);
  const all = deliveries
    .map(([from, fromCarrier, to, toCarrier, energy]) => ({ from, fromCarrier, to, toCarrier, energy }))
    .filter(({ energy }) => energy > noise);
  if (all.length === 0) return undefined;
  const sources = d3.groups(all, ({ from }) => from).map(([, [first]]) => first);
  const rows = d3
    .groups(all, ({ to }) => to)
    .map(([to, own]) => {
      const whole = d3.sum(own, ({ energy }) => energy);
      const cells = sources.map(({ from, fromCarrier }) => {
        const energy = d3.sum(own, (delivery) => (delivery.from === from ? delivery.energy : 0));
        return energy > 0
          ? shaded(share(energy, whole), colourOf(fromCarrier), energy / whole)
          : el("div.cell.aside", "·");
      });
      return [[carrierName(own[0].toCarrier)[0], to], ...cells, number(whole)];
    });
  const heads = ["Delivered to", ...sources.map(({ from }) => `from ${from}`), energyUnit];
  const note =
    "Each source's share of the energy delivered over the whole horizon. Where flows mix, they are shared in proportion.";
  return card(
    "Which source feeds which demand",
    note,
    sources.length > 4 && { "data-wide": "" },
    table(heads, rows, { most: 12 }),
  );
}

function couplingCard({ outputs, columns, columnCount }) {
  if (!columns?.length) return undefined;
  const entry = (value) =>
    Math.abs(value) < 1e-12
      ? el("div.cell.aside", "·")
      : shaded(number(value), value < 0 ? "#d55e00" : ACCENT, Math.min(1, Math.abs(value)) / 2);
  const cells = ({ name, entries }) => [name.replace("->", " → "), ...entries.map(entry)];
  const rest = columnCount - columns.length;
  return card(
    "Coupling matrix",
    "Transposed: a row says what one more unit of an input, of a store's rate ΔE or on a free branch does to each output, at the first step's efficiencies.",
    el("div.matrix", table(["One more unit of", ...outputs], columns, { most: 14, cells })),
    rest > 0 && el("p.note", `${count(rest, "more row")}: hubwright analyze prints them all.`),
  );
}

function freedomCard({ freedom, branches, causes, notes }, plan) {
  if (freedom === undefined) return card("Degrees of freedom", "", list(notes));
  const rows = d3.zip(CAUSES, causes).filter(([, amount]) => amount !== 0);
  return card(
    "Degrees of freedom",
    `The flows that can still be chosen once the inputs are given${plan ? ", with all candidates" : ""}.`,
    el("div.value", number(freedom), el("span.unit", ` of ${count(branches, "branch", "branches")}`)),
    rows.length > 0 && table(["Cause", "Adds"], rows, { cells: ([cause, amount]) => [cause, number(amount)] }),
    notes.length > 0 && el("div.note", list(notes, 2)),
  );
}

export const analysisCards = ({ analysis, plan }) => [
  el("div.columns", deliveryCard(analysis.deliveries ?? []), freedomCard(analysis, plan)),
  couplingCard(analysis),
];
