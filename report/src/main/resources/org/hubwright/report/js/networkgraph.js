// A network as a graph: lines by their flow and congestion, nodes by their price.
import { data, priceUnit, series, solved } from "./data.js";
import { el, svg } from "./dom.js";
import { count, dotted, number, percent, shortened } from "./format.js";
import { clock } from "./clock.js";
import { ALARM, GREY, INK, colourOf, ramp, rampKey, tint } from "./colours.js";
import { arrowhead, drawing } from "./drawing.js";
import { usage } from "./networkflows.js";
import { keyOf } from "./timechart.js";
import { arranged } from "./networklayout.js";
import { isBlamed, isSiteBlamed } from "./owners.js";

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
    small && svg("text.detail.halo", { x, y: y + 4, style: { textAnchor: anchor } }, dotted(...label)),
  );
}

function pointShape({ node, hub, x, y }, price, { network, small, shade, showSite }) {
  const { name } = hub ?? node;
  const blamed = isSiteBlamed({ name: hub ? name : `${network.name}.${name}`, site: hub ?? node });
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

export function networkGraph(network, showSite, showLine) {
  const { points, links, small, bounds } = arranged(network);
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
    solved && el("span", keyOf({ name: "wider: more flow", colour: colourOf(network.carrier) })),
    limited &&
      el("span", keyOf({ name: `congested (at its max in some step): ${count(congested, "line")}`, colour: INK })),
    !solved && el("span", "What the findings name is red."),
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
