// The section on one hub or node, which the reader chooses.
import { data, solved } from "./data.js";
import { el, fill, section } from "./dom.js";
import { diagramCard } from "./diagram.js";
import { sankeyCard } from "./sankey.js";
import { balanceCards, flowsOf } from "./balances.js";
import { stateCards } from "./states.js";
import { curveCards } from "./curves.js";
import { heatMapCard } from "./heatmap.js";
import { analysisCards } from "./analysis.js";
import { nodeFlows } from "./networkflows.js";
import { allSites, isSiteBlamed } from "./owners.js";

function hubCards(hub) {
  if (!solved) return [diagramCard(hub), analysisCards(hub)];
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

// Without a schedule, a node has nothing to show.
const sites = allSites.filter(({ network }) => solved || !network);

const siteCards = ({ site, network }) => (network ? nodeCards(network, site) : hubCards(site));

const siteBody = el("div");
const siteMenu = el(
  "select",
  { id: "site", onchange: () => fill(siteBody, siteCards(sites[siteMenu.selectedIndex])) },
  d3
    .groups(sites, ({ network }) => (network ? `Nodes of ${network.name}` : "Hubs"))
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
  siteMenu.selectedIndex = Math.max(0, sites.findIndex(isSiteBlamed));
  siteMenu.onchange();
  if (sites.length === 1)
    return section("sites", `${data.hubs.length > 0 ? "Hub" : "Node"}: ${sites[0].name}`, siteBody);
  const title = data.hubs.length === 0 ? "Nodes" : data.hubs.length < sites.length ? "Hubs and nodes" : "Hubs";
  return section("sites", title, el("label.chooser", "Show", siteMenu), siteBody);
}
