// The page's building blocks. Text only ever becomes a text node, so no name is read as markup.

function filled(node, classes, content) {
  if (classes.length > 0) node.setAttribute("class", classes.join(" "));
  for (const item of content.flat(Infinity)) {
    if (item?.constructor === Object) {
      for (const [name, value] of Object.entries(item)) {
        if (typeof value === "function") node[name] = value;
        else if (name === "style") Object.assign(node.style, value);
        else if (value !== undefined) node.setAttribute(name, value);
      }
    } else if (item) {
      node.append(item);
    }
  }
  return node;
}

/** Makes "tag.class.class" from attributes, handlers, texts and nodes. Whatever is falsy is left out. */
export function el(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return filled(document.createElement(tag), classes, content);
}

export function svg(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, content);
}

export const fill = (node, ...content) => node.replaceChildren(...el("div", content).childNodes);

export const card = (title, note, ...content) => el("div.card", el("h3", title), note && el("p.note", note), content);

export const section = (id, title, ...content) => el("section", { id }, el("h2", title), content);

export const link = (text, onclick) => el("button.link", { onclick }, text);

export function list(texts, most = 12) {
  const items = (some) =>
    el(
      "ul",
      some.map((text) => el("li", text)),
    );
  const rest = texts.slice(most);
  return [
    items(texts.slice(0, most)),
    rest.length > 0 && el("details", el("summary", `${rest.length} more`), items(rest)),
  ];
}

/** The first `labels` columns are text, the others numbers. Rows are only made once they are shown. */
export function table(heads, items, { labels = 1, most = Infinity, cells = (item) => item } = {}) {
  const row = (tag, values) =>
    el(
      "tr",
      values.map((value, i) => el(i < labels ? tag : `${tag}.number`, value)),
    );
  const rows = (some) => some.map((item) => row("td", cells(item)));
  const body = el("tbody", rows(items.slice(0, most)));
  const more = link(`Show all ${items.length.toLocaleString("en-US")} rows`, () => {
    fill(body, rows(items));
    more.remove();
  });
  return el("div.table", el("table", heads && el("thead", row("th", heads)), body), items.length > most && more);
}

/** Lets the reader choose one of several names, and calls back with its index, at once for the first choice. */
export function chooser(label, names, choose, first = 0) {
  choose(first);
  if (names.length < 2) return undefined;
  if (names.length > 5 || names.join("").length > 60) {
    const options = names.map((name, i) => el("option", { selected: i === first ? "" : undefined }, name));
    return el(
      "label.chooser",
      label,
      el("select", { onchange: (event) => choose(event.target.selectedIndex) }, options),
    );
  }
  const press = (chosen) => {
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === chosen));
    choose(chosen);
  };
  const buttons = names.map((name, i) => el("button", { "aria-pressed": i === first, onclick: () => press(i) }, name));
  return el("div.chooser.tabs", { role: "group", "aria-label": label }, buttons);
}

/** A chooser with the content that it chooses below it. */
export function switcher(label, names, content, first) {
  const body = el("div");
  return [chooser(label, names, (i) => fill(body, content(i)), first), body];
}

/** Shows the cards of all items if they are few. Otherwise the last card is the one that the reader chooses. */
export function someCards(items, most, name, makeCard) {
  if (items.length <= most) return items.map(makeCard);
  const rest = items.slice(most - 1);
  const body = el("div");
  const menu = chooser(`One of ${rest.length}`, rest.map(name), (i) => fill(body, makeCard(rest[i])));
  return [...items.slice(0, most - 1).map(makeCard), el("div.card.choice", menu, body)];
}

export const tile = (title, value, unit, note) =>
  el(
    "div.tile",
    el("div.title", title),
    el("div.value", value, unit && el("span.unit", ` ${unit}`)),
    el("div.note", note),
  );

/** Returns a maker of bars for a table's cells, on a scale that fits these amounts. A negative bar runs to the left. */
export function barsFor(amounts) {
  const [low, high] = d3.extent([0, ...amounts]);
  const width = (amount) => `${(100 * amount) / (high - low)}%`;
  return (amount, backgroundColor) => {
    const style = { marginLeft: width(Math.min(amount, 0) - low), width: width(Math.abs(amount)), backgroundColor };
    return el("div.bar", Math.abs(amount) > 0 && el(amount < 0 ? "div.negative" : "div", { style }));
  };
}

export function heading(kind, name, verdict, tone, facts) {
  const badge = el(`span.badge.${tone}`, `${{ good: "✓", fair: "!", bad: "✕" }[tone]} ${verdict}`);
  return el(
    "header",
    el("div.brand", `Hubwright ${kind}`),
    el("div.headline", el("h1", name), badge),
    el("p.note", facts),
  );
}

export function footer(...content) {
  const licences = el("pre", document.getElementById("licences").textContent);
  return el("footer", content, el("details", el("summary", "Drawn with Apache ECharts and D3: licences"), licences));
}
