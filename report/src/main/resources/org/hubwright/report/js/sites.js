// The section on one hub or node, which the reader chooses.
import { data } from "./data.js";
import { el, fill, section } from "./dom.js";
import { isBlamed } from "./findings.js";
import { diagramCard } from "./diagram.js";
import { sankeyCard } from "./sankey.js";
import { balanceCards, flowsOf } from "./balances.js";
import { stateCards } from "./states.js";
import { curveCards } from "./curves.js";
import { heatMapCard } from "./heatmap.js";
import { analysisCards } from "./analysis.js";
import { nodeFlows } from "./networkflows.js";

function hubCards(hub) {
  if (!data.totals) return [diagramCard(hub), analysisCards(hub)];
  const flows = flowsOf(hub.name, hub.components);
  return [
    diagramCard(hub),
    sankeyCard(hub),
    balanceCards(flows),
    el("div.columns", stateCards(hub), curveCards(hub)),
    heatMapCard(hub, flows),
    analysisCards(hub),
  ];
}

function nodeCards(network, node) {
  const flows = nodeFlows(network, node);
  const balance = balanceCards(flows);
  const idle = balance.length === 0 && el("p.note", "Nothing flows through this node.");
  return [idle, balance, el("div.columns", stateCards(node, network.carrier)), heatMapCard(node, flows)];
}

const sites = [
  ...data.hubs.map((hub) => ({ site: hub, name: hub.name, group: "Hubs", cards: () => hubCards(hub) })),
  ...(data.totals ? data.networks : []).flatMap((network) =>
    network.nodes.map((node) => ({
      site: node,
      name: `${network.name}.${node.name}`,
      group: `Nodes of ${network.name}`,
      cards: () => nodeCards(network, node),
    })),
  ),
];

const siteBody = el("div");
const siteMenu = el(
  "select",
  { id: "site", onchange: () => fill(siteBody, sites[siteMenu.selectedIndex].cards()) },
  d3
    .groups(sites, ({ group }) => group)
    .map(([label, own]) =>
      el(
        "optgroup",
        { label },
        own.map(({ name }) => el("option", name)),
      ),
    ),
);

export function showSite(site) {
  const index = sites.findIndex((entry) => entry.site === site);
  if (index < 0) return;
  siteMenu.selectedIndex = index;
  siteMenu.onchange();
  siteBody.parentNode.scrollIntoView();
}

export function sitesSection() {
  if (sites.length === 0) return undefined;
  const blamed = sites.findIndex(
    ({ name, site }) => isBlamed(name) || site.components.some((part) => isBlamed(`${name}.${part.name}`)),
  );
  siteMenu.selectedIndex = Math.max(0, blamed);
  siteMenu.onchange();
  if (sites.length === 1)
    return section("sites", `${data.hubs.length > 0 ? "Hub" : "Node"}: ${sites[0].name}`, siteBody);
  const title = data.hubs.length === 0 ? "Nodes" : data.hubs.length < sites.length ? "Hubs and nodes" : "Hubs";
  return section("sites", title, el("label.chooser", "Show", siteMenu), siteBody);
}
