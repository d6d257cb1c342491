// What enters and leaves a network and its nodes.
import { data, series } from "./data.js";
import { clock } from "./clock.js";
import { ACCENT, GREY } from "./colours.js";
import { flowsOf, running, summed } from "./balances.js";

/** A line within this share of its limit counts as congested. */
const AT_LIMIT = 0.999;

const PLURALS = {
  supply: ["Supplies", "Sales"],
  demand: ["Negative loads", "Demands"],
  storage: ["Storages", "Storages"],
  connection: ["Hubs", "Hubs"],
};

const connections = data.hubs.flatMap((hub) =>
  hub.components.filter(({ kind }) => kind === "connection").map((part) => ({ hub, part })),
);
const connectionsByNode = d3.group(
  connections,
  ({ part }) => part.network,
  ({ part }) => part.node,
);

export const connectionsAt = (network, node) => connectionsByNode.get(network.name)?.get(node.name) ?? [];

/** What a connection takes from its hub, it gives to the node. */
function hubFlows(network, node) {
  return connectionsAt(network, node).flatMap(({ hub, part }) =>
    flowsOf(hub.name, [part]).map((flow) => ({
      ...flow,
      id: undefined,
      name: `hub ${hub.name}`,
      below: !flow.below,
      colour: ACCENT,
    })),
  );
}

/** Returns what a line takes and gives at each of its ends. A compressor burns its fuel at the first. */
function lineEnds(line) {
  const flow = series(line.flow);
  const efficiency = series(line.efficiency);
  const arriving = (sent, i) => Math.max(0, sent) * (efficiency?.[i] ?? 1);
  return [
    { node: line.from, below: true, values: flow.map((sent) => Math.max(0, sent) * (1 + (line.fuel ?? 0))) },
    { node: line.to, below: false, values: flow.map(arriving) },
    { node: line.to, below: true, values: flow.map((sent) => Math.max(0, -sent)) },
    { node: line.from, below: false, values: flow.map((sent, i) => arriving(-sent, i)) },
  ];
}

export function nodeFlows(network, node) {
  const { carrier } = network;
  const lines = network.lines
    .filter(({ from, to }) => from === node.name || to === node.name)
    .flatMap((line) =>
      lineEnds(line).map((end) => ({ ...end, name: `line ${line.name}`, kind: "line", carrier, colour: GREY })),
    )
    .filter((end) => end.node === node.name);
  return [...flowsOf(`${network.name}.${node.name}`, node.components), ...hubFlows(network, node), ...lines];
}

/** Returns the flows at all nodes, summed by kind where there are many, and the lines' losses. */
export function networkFlows(network) {
  const own = (node) =>
    flowsOf(`${network.name}.${node.name}`, node.components).map((flow) => ({
      ...flow,
      name: `${node.name}.${flow.name}`,
    }));
  const flows = running(network.nodes.flatMap((node) => [...own(node), ...hubFlows(network, node)]));
  const shown = d3
    .groups(flows, ({ below }) => below)
    .flatMap(([below, side]) =>
      side.length <= 7
        ? side
        : d3.groups(side, ({ kind }) => kind).map(([kind, some]) => summed(PLURALS[kind][+below], some)),
    );
  const losses = network.lines
    .filter((line) => line.efficiency !== undefined || line.fuel)
    .flatMap(lineEnds)
    .map(({ below, values }) => ({
      kind: "line",
      below: true,
      colour: GREY,
      values: below ? values : values.map((value) => -value),
    }));
  return running(losses.length > 0 ? [...shown, summed("Line losses", losses)] : shown);
}

/** Returns how a line is used in the steps in view. A line without a limit has no loading. */
export function usage(line) {
  const flow = series(line.flow);
  const max = series(line.max);
  const loadings = max ? d3.range(clock.from, clock.to).map((i) => (max[i] > 0 ? Math.abs(flow[i]) / max[i] : 0)) : [];
  return {
    line,
    net: clock.mean(flow),
    mean: clock.mean(flow.map(Math.abs)),
    loading: d3.max(loadings),
    congested: loadings.filter((loading) => loading >= AT_LIMIT).length,
  };
}
