// A hub as a diagram: its components joined through one bus a carrier, or by its branches.
import { energyUnit, isBuilt, peak, series, solved } from "./data.js";
import { card, el, svg, switcher, table } from "./dom.js";
import { count, number, shortened } from "./format.js";
import { clock } from "./clock.js";
import { carrierName, colourOf, inkOn } from "./colours.js";
import { layOut } from "./layered.js";
import { arrowhead, drawing } from "./drawing.js";
import { isBlamed } from "./owners.js";

const MOST_BRANCHES = 32;

const ruler = el("canvas").getContext("2d");

function textWidth(text, font) {
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

const flowEnergy = (flow) => (flow.series === undefined ? undefined : clock.total(series(flow.series)));

function componentNode(hub, part) {
  const role = part.kind === "connection" ? shortened(`${part.network}.${part.node}`) : part.kind;
  const detail = part.candidate
    ? `${role}, ${part.units === undefined ? "candidate" : count(+part.units.toPrecision(4), "unit")}`
    : role;
  const width = Math.max(textWidth(shortened(part.name), "600 13px"), textWidth(detail, "11px")) + 24;
  const gives = part.flows.some(({ side }) => side === "out");
  const last = ["demand", "building"].includes(part.kind) || (part.kind === "connection" && !gives);
  return { part, name: part.name, detail, width, height: 42, last, blamed: isBlamed(`${hub.name}.${part.name}`) };
}

/** A component that both takes and gives a carrier has one edge with two heads, unless it converts. */
function busGraph(nodes) {
  const buses = new Map();
  const edges = [];
  for (const node of nodes) {
    const { kind, flows } = node.part;
    for (const [carrier, own] of d3.group(flows, (flow) => flow.carrier)) {
      if (!buses.has(carrier)) {
        buses.set(carrier, {
          carrier,
          name: carrier,
          width: textWidth(shortened(carrier), "600 12px") + 24,
          height: 28,
        });
      }
      const both = own.length === 2 && kind !== "converter";
      const feeds = kind === "supply" || kind === "connection";
      for (const flow of both ? [own[feeds ? 1 : 0]] : own) {
        const [from, to] = flow.side === "out" ? [node, buses.get(carrier)] : [buses.get(carrier), node];
        const reverse = both ? flowEnergy(own[feeds ? 0 : 1]) : undefined;
        edges.push({ from, to, carrier, both, energy: flowEnergy(flow), reverse });
      }
    }
  }
  for (const bus of buses.values()) {
    bus.height = Math.max(
      28,
      10 + 9 * d3.max(["from", "to"], (end) => edges.filter((edge) => edge[end] === bus).length),
    );
  }
  return [[...nodes, ...buses.values()], edges];
}

/** Where the schedule does not say who feeds whom, each source feeds each sink in proportion, as in summary.json. */
function branchesWithEnergy(hub) {
  const parts = d3.index(hub.components, (part) => part.name);
  const flowOf = (part, side, carrier) =>
    series(part.flows.find((flow) => flow.side === side && flow.carrier === carrier)?.series);
  const pools = new Map();
  const inProportion = ({ from, to, carrier }) => {
    if (!pools.has(carrier)) {
      const sources = hub.components.map((part) => flowOf(part, "out", carrier)).filter(Boolean);
      pools.set(
        carrier,
        d3.range(clock.size).map((i) => d3.sum(sources, (values) => values[i])),
      );
    }
    const pool = pools.get(carrier);
    const taken = flowOf(parts.get(to), "in", carrier);
    return clock.total(
      flowOf(parts.get(from), "out", carrier).map((given, i) => (given > 0 ? (given / pool[i]) * taken[i] : 0)),
    );
  };
  return hub.branches.map((branch) => ({
    ...branch,
    energy: branch.energy ?? (solved ? inProportion(branch) : undefined),
  }));
}

function branchGraph(nodes, branches) {
  const named = d3.index(nodes, (node) => node.name);
  const edges = branches.map((branch) => ({ ...branch, from: named.get(branch.from), to: named.get(branch.to) }));
  return [nodes, edges.filter(({ from, to }) => from && to && from !== to)];
}

function edgeShape({ from, to, carrier, both, energy, reverse, points }, largest) {
  const idle = energy + (reverse ?? 0) <= 1e-9 * largest;
  const width = energy === undefined ? 2 : 1.4 + 3.6 * Math.sqrt(Math.max(0, energy, reverse ?? 0) / (largest || 1));
  const size = 6 + width;
  const sign = Math.sign(points.at(-1)[0] - points[0][0]);
  const inset = ([x, y], by) => [x + sign * by, y];
  const course = [inset(points[0], both ? size - 1 : 0), ...points.slice(1, -1), inset(points.at(-1), 1 - size)];
  const amount =
    energy === undefined ? "" : `, ${number(energy)} ${energyUnit}${both ? ` and ${number(reverse)} back` : ""}`;
  const colour = colourOf(carrier);
  return svg(
    idle ? "g.edge.idle" : "g.edge",
    svg("title", `${from.name} → ${to.name}: ${carrier}${amount}`),
    svg("path.wire", { d: d3.line().curve(d3.curveBumpX)(course), stroke: colour, "stroke-width": width }),
    arrowhead(points.at(-1), 90 - 90 * sign, size, colour),
    both && arrowhead(points[0], 90 + 90 * sign, size, colour),
  );
}

function nodeShape({ part, carrier, name, detail, x, y, width, height, blamed }) {
  const box = { x: x - width / 2, y: y - height / 2, width, height };
  if (!part) {
    const colour = colourOf(carrier);
    const label = svg("text.bus", { x, y: y + 4, fill: inkOn(colour) }, shortened(name));
    return svg("g", svg("title", name), svg("rect", box, { rx: 14, fill: colour }), label);
  }
  return svg(
    `g.node.${part.kind}${part.candidate ? ".candidate" : ""}${blamed ? ".blamed" : ""}`,
    svg("title", name),
    svg("rect", box, { rx: part.kind === "storage" || part.kind === "pipe" ? 13 : 4 }),
    svg("text.name", { x, y: y - 2 }, shortened(name)),
    svg("text.detail", { x, y: y + 13 }, detail),
  );
}

function picture([nodes, edges]) {
  const bounds = layOut(nodes, edges);
  const largest = peak(edges.flatMap(({ energy, reverse }) => [energy ?? 0, reverse ?? 0]));
  const shapes = [edges.map((edge) => edgeShape(edge, largest)), nodes.map(nodeShape)];
  const carriers = [...new Set(edges.map(({ carrier }) => carrier))];
  const key = el(
    "div.legend",
    carriers.map((carrier) => el("span", carrierName(carrier))),
  );
  return [
    drawing("The hub's components and their links", bounds, bounds[2] > 1400, shapes),
    nodes.every(({ part }) => part) && key,
  ];
}

export function diagramCard(hub) {
  const parts = d3.sort(hub.components.filter(isBuilt), (part) => !["supply", "connection"].includes(part.kind));
  if (parts.length === 0) return undefined;
  const nodes = () => parts.map((part) => componentNode(hub, part));
  const notes = [
    hub.plan && "Only what the plan builds and uses is shown, with the new units in bold frames.",
    solved ? "Wider links carry more energy, and dashed ones none." : "What the findings name is framed in red.",
  ];
  const note = notes.filter(Boolean).join(" ");
  if (!hub.branches) return card("Layout", note, picture(busGraph(nodes())));
  const all = branchesWithEnergy(hub);
  const noise = 1e-9 * d3.max(all, ({ energy }) => energy);
  const branches = hub.plan ? all.filter(({ energy, forced }) => forced || energy > noise) : all;
  const cells = ({ from, to, carrier, energy }) => [
    from,
    to,
    carrierName(carrier),
    number(energy <= noise ? 0 : energy),
  ];
  const views = [
    () => picture(branchGraph(nodes(), branches)),
    () => picture(busGraph(nodes())),
    () => table(["From", "To", "Carrier", `Energy (${energyUnit})`], branches, { labels: 3, most: 40, cells }),
  ];
  const first = branches.length > MOST_BRANCHES ? 1 : 0;
  return card(
    "Layout",
    note,
    switcher("View", ["Branches", "By carrier", "Table"], (i) => views[i](), first),
  );
}
