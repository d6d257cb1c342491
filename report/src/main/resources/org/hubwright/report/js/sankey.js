// Where a hub's energy comes from and where it goes, over the whole weighted horizon.
import { energyUnit, series } from "./data.js";
import { card, svg } from "./dom.js";
import { number, shortened } from "./format.js";
import { clock } from "./clock.js";
import { GREY, MUTED, colourOf } from "./colours.js";
import { drawing } from "./drawing.js";
import { backEdges, layOut } from "./layered.js";
import { flowLabel } from "./balances.js";

const SANKEY_WIDTH = 1090;
const LABEL_ROOM = 135;

/** Returns what closes a converter's or store's balance, as [name, energy that leaves]. */
function remainders({ level }, net) {
  const kept = level?.kept ?? 0;
  return [
    [kept > 0 ? "left in store" : "held at the start", kept],
    [net > kept ? "losses" : "surroundings", net - kept],
  ];
}

function energyFlows(hub) {
  const carriers = new Map();
  const links = [];
  const join = (inner, outer, outward, value, colour) =>
    links.push(outward ? { from: inner, to: outer, value, colour } : { from: outer, to: inner, value, colour });
  const bus = (name) =>
    carriers.get(name) ?? carriers.set(name, { role: "carrier", name, colour: colourOf(name) }).get(name);
  for (const part of hub.components) {
    const { name, kind } = part;
    const flows = part.flows.map((flow) => ({ ...flow, value: clock.total(series(flow.series)) }));
    const net = d3.sum(flows, ({ side, value }) => (side === "in" ? value : -value));
    const passes = ["converter", "storage", "pipe"].includes(kind);
    // A store gives back to the carrier from which it takes, a loop that this diagram cannot show.
    const loops = passes && kind !== "converter" && flows[0].carrier === flows[1].carrier;
    const unit = { role: "unit", name, colour: MUTED };
    for (const { side, carrier, value } of loops ? [] : flows) {
      const colour = colourOf(carrier);
      const end = {
        role: side,
        name: flowLabel(part, side),
        colour,
        late: side === "out",
        last: kind !== "supply",
      };
      join(bus(carrier), passes ? unit : end, side === "in", value, colour);
    }
    for (const [what, value] of passes ? remainders(part, net) : []) {
      const rest = { role: what, name: loops ? `${name}: ${what}` : what, colour: GREY, late: value < 0 };
      join(loops ? bus(flows[0].carrier) : unit, rest, value > 0, Math.abs(value), GREY);
    }
  }
  const noise = 1e-6 * d3.max(links, ({ value }) => value);
  return links.filter(({ value }) => value > Math.max(noise, 1e-9));
}

/** A supply such as "gas" that alone feeds the carrier of its name needs no bar of its own. */
const withoutNamesakes = (links) =>
  links.filter(
    ({ from, to }) =>
      from.role !== "out" || from.name !== to.name || links.filter((other) => other.to === to).length > 1,
  );

/** Cuts each link that closes a cycle in two: it leaves on the right, and comes in again on the left. */
function withoutCycles(links) {
  const starts = d3.sort(
    links.map(({ from }) => from),
    ({ role }) => role !== "out",
  );
  const back = backEdges(starts, links);
  return links.flatMap((each) => {
    if (!back.has(each)) return [each];
    const stub = (name, late) => ({ name, colour: each.colour, late });
    return [
      { ...each, to: stub(`back to ${each.to.name}`) },
      { ...each, from: stub(`back from ${each.from.name}`, true) },
    ];
  });
}

function arrangeFlows(links) {
  const sums = ["from", "to"].map((end) =>
    d3.rollup(
      links,
      (own) => d3.sum(own, ({ value }) => value),
      (each) => each[end],
    ),
  );
  const nodes = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
  const sources = d3.sum(nodes, (node) => (sums[1].has(node) ? 0 : sums[0].get(node)));
  const scale = Math.min(80 + 9 * nodes.length, 200 + 3 * nodes.length) / Math.max(sources, ...sums[0].values());
  for (const node of nodes) {
    const value = d3.max(sums, (sum) => sum.get(node));
    Object.assign(node, { value, thickness: scale * value, width: 1, height: Math.max(scale * value, 18) });
  }
  links.forEach((each) => (each.thickness = scale * each.value));
  const [, top, width, height] = layOut(nodes, links);
  return {
    nodes,
    toX: d3.scaleLinear([0, width], [5, SANKEY_WIDTH - LABEL_ROOM]),
    bounds: [0, top - 6, SANKEY_WIDTH, height + 12],
  };
}

export function sankeyCard(hub) {
  const links = withoutCycles(withoutNamesakes(energyFlows(hub)));
  if (links.length === 0) return undefined;
  const { nodes, toX, bounds } = arrangeFlows(links);
  const amount = (value) => `${number(value)} ${energyUnit}`;
  const ribbon = ({ from, to, value, colour, thickness, points }) => {
    const half = Math.max(0.5, thickness / 2);
    const area = d3
      .area(
        ([x]) => toX(x),
        ([, y]) => y - half,
        ([, y]) => y + half,
      )
      .curve(d3.curveBumpX);
    return svg(
      "path.ribbon",
      { d: area(points), fill: colour },
      svg("title", `${from.name} → ${to.name}: ${amount(value)}`),
    );
  };
  const post = ({ name, colour, value, thickness, x, y }) =>
    svg(
      "g.post",
      svg("title", `${name}: ${amount(value)}`),
      svg("rect", {
        x: toX(x) - 5,
        y: y - Math.max(1, thickness / 2),
        width: 10,
        height: Math.max(2, thickness),
        fill: colour,
      }),
      svg("text.name.halo", { x: toX(x) + 9, y: y - 2 }, shortened(name, 22)),
      svg("text.detail.halo", { x: toX(x) + 9, y: y + 11 }, number(value)),
    );
  const losses = d3.sum(nodes, ({ role, value }) => (role === "losses" ? value : 0));
  const stores = hub.components.some(({ kind }) => kind === "storage")
    ? " What a storage gives back is not drawn."
    : "";
  const note = `Over the whole horizon. The losses add up to ${amount(losses)}.${stores}`;
  return card(
    `Energy flow (${energyUnit})`,
    note,
    drawing("Sankey diagram", bounds, false, links.map(ribbon), nodes.map(post)),
  );
}
