// Visits every choice that a report offers, and returns each balance as the chart library holds it.
const all = (selector) => [...document.querySelectorAll(selector)];
const balances = new Map();

function read(section, site) {
  dispatchEvent(new Event("beforeprint"));
  for (const node of all(`${section} .balance`)) {
    const key = `${site} ${node.parentNode.querySelector("h3").textContent}`;
    if (balances.has(key)) continue;
    const { series, xAxis } = echarts.getInstanceByDom(node.querySelector(".figure")).getOption();
    balances.set(key, {
      site,
      ranges: xAxis[0].data,
      bars: series.filter(({ type }) => type === "bar").map(({ id, stack, data }) => ({ id: id ?? "", stack, data })),
      listed: [...(node.querySelector("table")?.querySelectorAll("td:nth-child(2)") ?? [])].map(
        (cell) => cell.textContent,
      ),
    });
  }
}

function choose(menu, visit) {
  for (const option of menu.options) {
    option.selected = true;
    menu.dispatchEvent(new Event("change"));
    visit(option.text);
  }
}

function visitSite(name) {
  read("#sites", name);
  all("#sites .card select").forEach((menu) => choose(menu, () => read("#sites", name)));
  for (const button of all("#sites .tabs button")) {
    button.click();
    read("#sites", name);
  }
}

read("#networks", "");
for (const button of all("#networks > .tabs button")) {
  button.click();
  read("#networks", "");
}
const sites = document.getElementById("site");
if (sites) choose(sites, visitSite);
else visitSite(document.querySelector("#sites h2").textContent.replace(/^\w+: /, ""));
return [...balances.values()];
