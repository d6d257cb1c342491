// The bar that stays on top: links to the sections, and the steps in view.
import { data, solved } from "./data.js";
import { el } from "./dom.js";
import { count } from "./format.js";
import { clock } from "./clock.js";
import { lazy } from "./figures.js";
import { showSteps } from "./timechart.js";

/** Returns the ranges that the menu offers. */
function presets() {
  const all = { name: clock.scenarios.length > 1 ? "All scenarios" : "All steps", from: 0, length: clock.size };
  const scenarios = clock.scenarios.map(({ name }, i) => ({ name, from: i * clock.steps, length: clock.steps }));
  const spans = [
    ["30 days", 720],
    ["A week", 168],
    ["A day", 24],
    ["One step", clock.hours],
  ]
    .map(([name, hours]) => ({ name, length: Math.round(hours / clock.hours) }))
    .filter(({ length }) => length >= 1 && length < clock.steps);
  return [all, ...(scenarios.length > 1 ? scenarios : []), ...spans];
}

function timeControls() {
  const ranges = presets();
  const length = () => clock.to - clock.from;
  const show = (from, steps) => {
    const first = Math.max(0, Math.min(from, clock.size - steps));
    showSteps(first, first + steps);
  };
  const choose = () => show(ranges[menu.selectedIndex].from ?? clock.from, ranges[menu.selectedIndex].length);
  const options = [...ranges.map(({ name }) => el("option", name)), el("option", { hidden: "" })];
  const menu = el("select.span", { "aria-label": "Steps in view", onchange: choose }, options);
  const slider = el("input", {
    type: "range",
    "aria-label": "First step",
    oninput: () => show(+slider.value, length()),
  });
  const earlier = el("button", { "aria-label": "Earlier", onclick: () => show(clock.from - length(), length()) }, "‹");
  const later = el("button", { "aria-label": "Later", onclick: () => show(clock.from + length(), length()) }, "›");
  const update = () => {
    const match = ranges.findIndex((range) => range.length === length() && (range.from ?? clock.from) === clock.from);
    options.at(-1).textContent = count(length(), "step");
    menu.selectedIndex = match < 0 ? ranges.length : match;
    slider.max = clock.size - length();
    slider.value = clock.from;
    earlier.disabled = clock.from === 0;
    later.disabled = clock.to === clock.size;
    slider.disabled = length() === clock.size;
    return slider.disabled ? "Drag across a chart to zoom" : `From ${clock.describe(clock.from)}`;
  };
  return el("div.time", lazy(update, { timed: true }), menu, earlier, slider, later);
}

export function toolbar(sections) {
  const links = sections.map(({ id, firstChild }) => el("a", { href: `#${id}` }, firstChild.textContent));
  const overTime = solved || data.findings.some((finding) => finding.amounts !== undefined);
  return el("nav", el("div", el("a", { href: "#" }, "Summary"), links), overTime && clock.size > 1 && timeControls());
}
