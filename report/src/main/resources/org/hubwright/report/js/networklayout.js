// Places a network's nodes, and its hubs if it is small, by a simulation of forces.
import { connectionsAt } from "./networkflows.js";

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

function arrange(network) {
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

const arrangements = new Map();

/** Returns the points, the links between them, their bounds, and whether they are few enough for labels. */
export function arranged(network) {
  if (!arrangements.has(network)) arrangements.set(network, arrange(network));
  return arrangements.get(network);
}
