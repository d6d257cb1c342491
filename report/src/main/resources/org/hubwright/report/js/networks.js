// The section on networks: the graph, the balance, the prices and the lines.
import { UNNAMED_UNIT, data, priceUnit, series, solved } from "./data.js";
import { card, el, fill, link, section, switcher, table } from "./dom.js";
import { count, number, percent } from "./format.js";
import { clock } from "./clock.js";
import { LINE_COLOURS, carrierName, colourOf, hatched } from "./colours.js";
import { lazy } from "./figures.js";
import { DASHES, chartOrTable, chartWithLegend, limitLine, nthDash } from "./timechart.js";
import { balanceCard } from "./balances.js";
import { networkFlows, usage } from "./networkflows.js";
import { networkGraph } from "./networkgraph.js";

/** Draws a quantity at each node, or its mean and range if there are many. */
function nodesCard(network, field, quantity, unit) {
  const all = network.nodes
    .filter((node) => node[field] !== undefined)
    .map(({ name, [field]: id }) => ({ name, values: series(id) }));
  if (all.length === 0) return undefined;
  const across = (reduce) => Float64Array.from(d3.range(clock.size), (i) => reduce(all, ({ values }) => values[i]));
  const name = `Mean and range of ${count(all.length, "node")}`;
  const lines =
    all.length <= LINE_COLOURS.length
      ? all.map((line, i) => ({ ...line, colour: LINE_COLOURS[i], dash: nthDash(i) }))
      : [
          {
            name,
            values: across(d3.mean),
            low: across(d3.min),
            high: across(d3.max),
            colour: colourOf(network.carrier),
          },
        ];
  return card(`${quantity}s at the nodes`, "", chartOrTable(quantity, unit, { lines, zero: false }));
}

function lineCard(network, line) {
  const flow = series(line.flow);
  const max = series(line.max);
  const bars = [
    { name: `Sent from ${line.from} to ${line.to}`, values: flow, pattern: hatched(colourOf(network.carrier), 0) },
  ];
  const limits = [
    (d3.max(flow) > 0 || d3.min(flow) === 0) && limitLine("Limit", max),
    d3.min(flow) < 0 &&
      limitLine(
        "Limit backwards",
        max?.map((value) => -value),
        DASHES[2],
      ),
  ];
  return card(
    `Flow on ${line.name}`,
    "",
    chartWithLegend("Power", data.power, { bars, lines: limits.filter(Boolean) }),
  );
}

const byLoading = (network) =>
  d3.sort(
    network.lines.map(usage),
    (use) => -use.congested,
    (use) => -(use.loading ?? -1),
    (use) => -use.mean,
  );

function linesTable(network, showLine) {
  const heads = ["Line", "Between", `Mean (${data.power})`, "Highest loading", "Steps at max"];
  const cells = ({ line, mean, loading, congested }) => [
    link(line.name, () => showLine(line)),
    `${line.from}, ${line.to}`,
    number(mean < 1e-9 ? 0 : mean),
    line.units === 0 ? "not built" : loading === undefined ? "no max" : percent(loading < 1e-6 ? 0 : loading),
    number(congested),
  ];
  return table(heads, byLoading(network), { labels: 2, most: 8, cells });
}

function networkCards(network, showSite) {
  const chosenLine = el("div");
  const showLine = (line) => {
    if (!solved) return;
    fill(chosenLine, lineCard(network, line));
    chosenLine.scrollIntoView({ block: "nearest" });
  };
  const size = `${count(network.nodes.length, "node")} and ${count(network.lines.length, "line")}, ${network.physics} physics.`;
  const graph = card(
    [`${network.name}: a network for `, carrierName(network.carrier)],
    solved ? `${size} For the steps in view; click a node or a line to see it over time.` : size,
    network.nodes.length > 0 && lazy(() => networkGraph(network, showSite, showLine), { timed: true, height: 400 }),
  );
  if (!solved) return graph;
  const flows = networkFlows(network);
  const hasLines = network.lines.length > 0;
  if (hasLines) fill(chosenLine, lineCard(network, byLoading(network)[0].line));
  return [
    graph,
    hasLines &&
      el(
        "div.columns",
        card(
          "Most loaded lines",
          "",
          lazy(() => linesTable(network, showLine), { timed: true }),
        ),
        chosenLine,
      ),
    flows.length > 0 && balanceCard(`Balance of the network ${network.name}`, flows),
    el(
      "div.columns",
      nodesCard(network, "price", "Marginal price", priceUnit),
      nodesCard(network, "pressure", "Pressure", UNNAMED_UNIT),
    ),
  ];
}

export function networksSection(showSite) {
  const { networks } = data;
  if (networks.length === 0) return undefined;
  const blamed = networks.findIndex(({ name }) => data.findings.some(({ owner }) => owner.startsWith(`${name}.`)));
  const first = blamed < 0 ? d3.maxIndex(networks, ({ lines }) => lines.length) : blamed;
  const content = switcher(
    "Network",
    networks.map(({ name }) => name),
    (i) => networkCards(networks[i], showSite),
    first,
  );
  return section("networks", networks.length > 1 ? "Networks" : "Network", content);
}
