// For each carrier, what feeds it above the axis and what draws on it below.
import { data, energyUnit, peak, series } from "./data.js";
import { card, el, someCards, table } from "./dom.js";
import { number, share } from "./format.js";
import { clock, isWeighted } from "./clock.js";
import { GREY, carrierName, colourOf, hatched, tint } from "./colours.js";
import { lazy } from "./figures.js";
import { keyOf, timeChart } from "./timechart.js";

const MOST_BARS_A_SIDE = 9;
const STACKING = ["demand", "building", "supply", "connection", "converter", "pipe", "line", "storage"];

export const flowLabel = ({ name, kind }, side) => (kind === "supply" && side === "in" ? `${name}, sold` : name);

/** Returns every flow of a hub's or node's components. A converter's has the colour of its other side. */
export function flowsOf(place, components) {
  return components.flatMap(({ name, kind, flows }) =>
    flows.map(({ side, carrier, series: id }) => {
      const other = flows.find((flow) => flow.side !== side && flow.carrier !== carrier)?.carrier;
      return {
        id: `${place}.${name}.${side}.${carrier}`,
        name: flowLabel({ name, kind }, side),
        kind,
        carrier,
        below: side === "in",
        colour: kind === "storage" ? GREY : colourOf(other ?? carrier),
        values: series(id),
      };
    }),
  );
}

export function summed(name, flows) {
  const values = new Float64Array(clock.size);
  for (const flow of flows) flow.values.forEach((value, i) => (values[i] += value));
  return { ...flows[0], id: undefined, name, values };
}

/** Leaves out what is only the solver's noise. */
export function running(flows) {
  const peaks = flows.map(({ values }) => peak(values));
  const noise = Math.max(1e-12, 1e-8 * d3.max(peaks));
  return flows.filter((_, i) => peaks[i] > noise);
}

function stacked(flows) {
  const bySize = d3.sort(flows, ({ values }) => -clock.total(values));
  const rest = bySize.length > MOST_BARS_A_SIDE ? bySize.splice(MOST_BARS_A_SIDE - 1) : [];
  const ordered = d3.sort(bySize, ({ kind }) => STACKING.indexOf(kind));
  if (rest.length > 0) ordered.push({ ...summed(`${rest.length} others`, rest), colour: GREY });
  return ordered.map((flow, nth) => {
    const repeats = ordered.slice(0, nth).filter(({ colour }) => colour === flow.colour).length;
    return { ...flow, pattern: hatched(tint(flow.colour, [0, 0.45, 0.2, 0.62][repeats % 4]), nth) };
  });
}

function energyTable(head, bars) {
  const energies = bars.map(({ values }) => clock.energy(values));
  const whole = d3.sum(energies);
  const rows = bars.map((item, i) => [
    keyOf(item),
    number(energies[i]),
    energies[i] > 0 ? share(energies[i], whole) : "",
  ]);
  return bars.length > 0 && table([head, energyUnit, ""], rows);
}

export function balanceCard(title, flows, note) {
  const [above, below] = [false, true].map((side) => stacked(flows.filter((flow) => flow.below === side)));
  const tables = () => [
    energyTable("In, above the axis", [...above].reverse()),
    energyTable("Out, below the axis", below),
    isWeighted && el("p.note", "Weighted energy of the steps in view"),
  ];
  const height = Math.max(250, 25 * (above.length + below.length) + 60);
  const chart = timeChart("Power", data.power, { bars: [...above, ...below], height });
  return card(title, note, el("div.balance", chart, lazy(tables, { timed: true })));
}

export function balanceCards(flows) {
  const carriers = d3.sort(
    d3.groups(running(flows), ({ carrier }) => carrier),
    ([, own]) => -own.length,
  );
  const note =
    flows.some(({ kind }) => kind === "converter") && "A converter has the colour of the carrier on its other side.";
  const makeCard = ([carrier, own]) =>
    balanceCard(["Balance of ", carrierName(carrier)], own, carrier === carriers[0][0] && note);
  return someCards(carriers, 5, ([carrier]) => carrier, makeCard);
}
