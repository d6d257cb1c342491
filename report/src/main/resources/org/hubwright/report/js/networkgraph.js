// A network as a graph: lines by their flow and congestion, nodes by their price.
import { data, priceUnit, series } from "./data.js";
import { el, svg } from "./dom.js";
import { count, number, percent, shortened } from "./format.js";
import { clock } from "./clock.js";
import { ALARM, GREY, INK, colourOf, ramp, rampKey, tint } from "./colours.js";
import { arrowhead, drawing } from "./drawing.js";
import { isBlamed } from "./findings.js";
import { connectionsAt, usage } from "./networkflows.js";
import { keyOf } from "./timechart.js";

const MOST_LABELS = 45;
const WIDTH = 1080;

function hopsFrom(start) {
  const hops = new Map([[start, 0]]);
  for (const [point, distance] of hops)
    point.neighbours.forEach((next) => hops.has(next) || hops.set(next, distance + 1));
  return hops;
}

/** Starts each island from its hops to four points far apart, which leaves the forces little to untangle. */
function seed(points) {
  let islands = 0;
  for (const first of points) {
    if (first.x !== undefined) continue;
    const pivots = [hopsFrom(first)];
    const island = [...pivots[0].keys()];
    for (let k = 0; k < 4; k++) {
      const chosen = k === 0 ? pivots : pivots.slice(1);
      pivots.push(hopsFrom(d3.greatest(island, (point) => d3.min(chosen, (hops) => hops.get(point)))));
    }
    const [, west, east, north, south] = pivots;
    island.forEach((point, i) => {
      point.x =
        20 * (west.get(point) - east.get(point)) + 9 * Math.cos(i) + 50 * Math.sqrt(islands) * Math.cos(2.4 * islands);
      point.y =
        20 * (north.get(point) - south.get(point)) +
        9 * Math.sin(i) +
        50 * Math.sqrt(islands) * Math.sin(2.4 * islands);
    });
    islands++;
  }
}

/** Turns the points so that they are widest across, and stretches them to the frame. */
function fit(points, width, height) {
  const [x0, y0] = [d3.mean(points, ({ x }) => x), d3.mean(points, ({ y }) => y)];
  const moment = (term) => d3.sum(points, ({ x, y }) => term(x - x0, y - y0));
  const angle =
    Math.atan2(
      moment((x, y) => 2 * x * y),
      moment((x, y) => x * x - y * y),
    ) / 2;
  const turned = points.map(({ x, y }) => [
    x * Math.cos(angle) + y * Math.sin(angle),
    y * Math.cos(angle) - x * Math.sin(angle),
  ]);
  const [across, down] = [0, 1].map((axis) => d3.extent(turned, (point) => point[axis]));
  const tall = Math.min(height, (1.3 * width * (down[1] - down[0])) / (across[1] - across[0]) || 0);
  const [toX, toY] = [d3.scaleLinear(across, [0, width]), d3.scaleLinear(down, [0, tall])];
  points.forEach((point, i) => Object.assign(point, { x: toX(turned[i][0]), y: toY(turned[i][1]) }));
  return tall;
}

function arranged(network) {
  const nodes = new Map(network.nodes.map((node) => [node.name, { node, neighbours: [] }]));
  const links = network.lines.map((line) => ({ line, source: nodes.get(line.from), target: nodes.get(line.to) }));
  const hubs = new Map();
  const ties = network.nodes.flatMap((node) => connectionsAt(network, node).map(({ hub }) => [node, hub]));
  const small = nodes.size + new Set(ties.map(([, hub]) => hub)).size <= MOST_LABELS;
  for (const [node, hub] of small ? ties : []) {
    if (!hubs.has(hub)) hubs.set(hub, { hub, neighbours: [] });
    links.push({ source: nodes.get(node.name), target: hubs.get(hub) });
  }
  for (const { source, target } of links) {
    source.neighbours.push(target);
    target.neighbours.push(source);
  }
  const points = [...nodes.values(), ...hubs.values()];
  seed(points);
  const ticks = Math.round(Math.max(20, Math.min(300, 60000 / points.length)));
  d3.forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .force("links", d3.forceLink(links).distance(small ? 60 : 25))
    .force(
      "apart",
      d3
        .forceManyBody()
        .strength(small ? -300 : -30)
        .theta(1.2),
    )
    .force(
      "x",
      d3.forceX().strength(({ neighbours }) => (neighbours.length > 0 ? 0.01 : 0.2)),
    )
    .force(
      "y",
      d3.forceY().strength(({ neighbours }) => (neighbours.length > 0 ? 0.02 : 0.2)),
    )
    .tick(ticks);
  const width = Math.min(WIDTH - 140, 300 * Math.sqrt(points.length - 1));
  const height = fit(points, width, small ? 120 + 65 * Math.sqrt(points.length) : 560);
  // Lines between the same two nodes run side by side.
  for (const [, parallel] of d3.group(links, ({ source, target }) => d3.sort([source.index, target.index]).join())) {
    parallel.forEach(
      (each, i) => (each.shift = (i - (parallel.length - 1) / 2) * (each.source.index < each.target.index ? 1 : -1)),
    );
  }
  return { points, links, small, bounds: [-70, small ? -30 : 0, width + 140, height + (small ? 72 : 0)] };
}

function lineShape({ line, source, target, shift }, use, { network, small, largest, showLine }) {
  const angle = Math.atan2(target.y - source.y, target.x - source.x);
  const aside = (point, by) => [point.x - by * Math.sin(angle), point.y + by * Math.cos(angle)];
  const d = d3.line()([source, target].map((point) => aside(point, shift * (small ? 14 : 3))));
  if (!line) return svg("path", { d, stroke: GREY, "stroke-dasharray": "2 3" });
  const middle = aside({ x: (source.x + target.x) / 2, y: (source.y + target.y) / 2 }, shift * 14);
  const width =
    (small ? 2 : 0.8) + (use ? (small ? 5 : 3) * Math.sqrt(use.mean / (largest || 1)) : 0) + (use?.congested ? 1 : 0);
  const marked = use?.congested > 0 ? INK : isBlamed(`${network.name}.${line.name}`) && ALARM;
  const colour = line.units === 0 ? GREY : marked || tint(colourOf(network.carrier), small ? 0 : 0.3);
  const loading = use?.loading === undefined ? "" : `, up to ${percent(use.loading)} of its limit`;
  const text = use ? `: mean ${number(use.mean)} ${data.power}${loading}` : "";
  const size = 9 + 1.6 * width;
  const heading = angle + (use?.net < 0 ? Math.PI : 0);
  const tip = [middle[0] + (size / 2) * Math.cos(heading), middle[1] + (size / 2) * Math.sin(heading)];
  const side = (shift || 1) * Math.cos(angle) < 0 ? 1 : -1;
  const [x, y] = aside({ x: middle[0], y: middle[1] }, shift ? 17 * Math.sign(shift) : 17 * side);
  const anchor = Math.abs(Math.sin(angle)) < 0.5 ? "middle" : x > middle[0] ? "start" : "end";
  const label = [shortened(line.name, 16), use?.loading !== undefined && line.units !== 0 && percent(use.loading, 2)];
  return svg(
    "g.pick",
    { onclick: () => showLine(line) },
    svg("title", `${line.name}, ${line.from} → ${line.to}${text}`),
    svg("path", { d, stroke: colour, "stroke-width": width, "stroke-dasharray": line.units === 0 ? "4 5" : undefined }),
    small && Math.abs(use?.net) > 1e-7 * largest && arrowhead(tip, (180 * heading) / Math.PI, size, colour),
    small && svg("text.detail.halo", { x, y: y + 4, style: { textAnchor: anchor } }, label.filter(Boolean).join(" · ")),
  );
}

function pointShape({ node, hub, x, y }, price, { network, small, shade, showSite }) {
  const { name } = hub ?? node;
  const owner = hub ? name : `${network.name}.${name}`;
  const blamed = isBlamed(owner) || (hub ?? node).components.some((part) => isBlamed(`${owner}.${part.name}`));
  const radius = small ? 11 : Math.max(3, 110 / Math.sqrt(network.nodes.length + 200));
  const paint = {
    fill: blamed ? ALARM : price === undefined ? "white" : shade(price),
    stroke: INK,
    "stroke-width": small ? 1.2 : 0.5,
  };
  return svg(
    "g.pick",
    { onclick: () => showSite(hub ?? node) },
    svg("title", hub ? `hub ${name}` : `${name}${price === undefined ? "" : `: ${number(price)} ${priceUnit}`}`),
    hub
      ? svg("rect", { x: x - 9, y: y - 9, width: 18, height: 18 }, paint)
      : svg("circle", { cx: x, cy: y, r: radius }, paint),
    small && svg("text.name.halo", { x, y: y - 17 }, shortened(name, 18)),
    small && price !== undefined && svg("text.detail.halo", { x, y: y + 26 }, number(price)),
  );
}

const arrangements = new Map();

export function networkGraph(network, showSite, showLine) {
  if (!arrangements.has(network)) arrangements.set(network, arranged(network));
  const { points, links, small, bounds } = arrangements.get(network);
  const uses = links.map(({ line }) => (line?.flow === undefined ? undefined : usage(line)));
  const prices = points.map(({ node }) => (node?.price === undefined ? undefined : clock.mean(series(node.price))));
  const [low, high] = d3.extent(prices);
  const varies = high - low > 1e-6 * Math.abs(high);
  const shade = (price) => ramp(varies ? (price - low) / (high - low) : 0.5);
  const context = { network, small, shade, largest: d3.max(uses, (use) => use?.mean), showSite, showLine };
  const congested = uses.filter((use) => use?.congested > 0).length;
  const limited = uses.some((use) => use?.loading !== undefined);
  const key = [
    varies && rampKey(number(low), number(high), `Mean price (${priceUnit})`),
    !varies && low !== undefined && el("span", `Mean price at every node: ${number(low)} ${priceUnit}`),
    data.totals && el("span", keyOf({ name: "wider: more flow", colour: colourOf(network.carrier) })),
    limited &&
      el("span", keyOf({ name: `congested (at its max in some step): ${count(congested, "line")}`, colour: INK })),
    !data.totals && el("span", "What the findings name is red."),
    small && limited && el("span", "%: highest loading"),
    points.some(({ hub }) => hub) && el("span", "□ hub"),
  ];
  const congestedOnTop = d3.sort(d3.range(links.length), (i) => uses[i]?.congested > 0);
  const shapes = [
    congestedOnTop.map((i) => lineShape(links[i], uses[i], context)),
    points.map((point, i) => pointShape(point, prices[i], context)),
  ];
  return [drawing(`The network ${network.name}`, bounds, !small, shapes), el("div.legend", key)];
}
