// The hubs, nodes and components under the names that findings and costs give them.
import { data } from "./data.js";

/** The hubs and then the nodes, each as {name, site}. A node also has its network. */
export const allSites = [
  ...data.hubs.map((site) => ({ name: site.name, site })),
  ...data.networks.flatMap((network) =>
    network.nodes.map((site) => ({ name: `${network.name}.${site.name}`, site, network })),
  ),
];

export const componentsByOwner = new Map(
  allSites.flatMap(({ name, site }) => site.components.map((part) => [`${name}.${part.name}`, part])),
);

/** Returns whether a finding is about a component or line, or one of its flows. */
export const isBlamed = (owner) =>
  data.findings.some(
    (finding) => finding.owner === owner || [".in.", ".out."].some((side) => finding.owner.startsWith(owner + side)),
  );

export const isSiteBlamed = ({ name, site }) =>
  isBlamed(name) || site.components.some((part) => isBlamed(`${name}.${part.name}`));
