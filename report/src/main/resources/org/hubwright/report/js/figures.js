// Draws each part of the page only when it comes into view, and again when what it shows has changed.
import { el, fill } from "./dom.js";
import { compact } from "./format.js";
import { GREY, INK, MUTED, RULE } from "./colours.js";

const parts = new Map();

const nearView = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      const part = parts.get(target);
      if (part) part.near = isIntersecting;
    }
    drawStale();
  },
  { rootMargin: "200px" },
);

const resized = new ResizeObserver(() => drawStale());

const hasOtherWidth = (node) => (echarts.getInstanceByDom(node)?.getWidth() ?? node.clientWidth) !== node.clientWidth;

function drawStale(all = false) {
  for (const [node, part] of parts) {
    if (!node.isConnected) {
      parts.delete(node);
      nearView.unobserve(node);
      resized.unobserve(node);
      echarts.getInstanceByDom(node)?.dispose();
    } else if ((all || part.near) && (part.stale || hasOtherWidth(node))) {
      part.stale = false;
      part.draw();
    }
  }
}

function register(node, draw, timed) {
  parts.set(node, { draw, timed, stale: true });
  nearView.observe(node);
  return node;
}

/** A part that is costly to make. If it is `timed`, it depends on the steps in view. */
export function lazy(content, { timed = false, height = 0 } = {}) {
  const node = el("div", { style: { minHeight: `${height}px` } });
  const draw = () => {
    fill(node, content());
    node.style.minHeight = "";
  };
  return register(node, draw, timed);
}

/** A chart, whose options are asked for with its width. `prepare` sees the chart after each drawing. */
export function figure(label, height, options, { timed = false, prepare } = {}) {
  const node = el("div.figure", { role: "img", "aria-label": label, style: { height: `${height}px` } });
  const draw = () => {
    const chart = echarts.getInstanceByDom(node) ?? echarts.init(node, null, { devicePixelRatio: 2 });
    if (hasOtherWidth(node)) chart.resize();
    const textStyle = { fontFamily: getComputedStyle(node).fontFamily, color: INK };
    chart.setOption({ animation: false, textStyle, ...options(node.clientWidth) }, true);
    prepare?.(chart);
  };
  resized.observe(node);
  return register(node, draw, timed);
}

export function redrawTimed() {
  for (const part of parts.values()) part.stale ||= part.timed;
  drawStale();
}

function layOutFor(paper) {
  document.body.classList.toggle("paper", paper);
  drawStale(paper);
}

addEventListener("beforeprint", () => layOutFor(true));
addEventListener("afterprint", () => layOutFor(false));

export const GRID = { left: 66, right: 20, top: 30, bottom: 44 };

const axisStyle = (name) => ({
  name,
  nameTextStyle: { color: MUTED },
  axisLine: { onZero: false, lineStyle: { color: GREY } },
  axisLabel: { color: MUTED },
  splitLine: { lineStyle: { color: RULE } },
});

const xTitle = { nameLocation: "middle", nameGap: 27 };

const valueAxis = (name, more) => ({
  ...axisStyle(name),
  type: "value",
  axisLabel: { color: MUTED, formatter: compact, hideOverlap: true },
  ...more,
});

export const xAxis = (name, more) => valueAxis(name, { ...xTitle, ...more });

export const categoryAxis = (name, categories, more) => ({
  ...axisStyle(name),
  ...xTitle,
  type: "category",
  data: categories,
  ...more,
});

/** Its title stands level above it, at the chart's left edge. */
export const yAxis = (name, more) =>
  valueAxis(name, { nameTextStyle: { color: MUTED, align: "left", padding: [0, 0, 0, -GRID.left + 2] }, ...more });

/** `content` returns a title and rows of a label and a value. Unlike text, nodes cannot be taken for markup. */
export const tooltip = (trigger, content) => ({
  trigger,
  confine: true,
  transitionDuration: 0,
  formatter(hit) {
    const [title, ...rows] = content(hit);
    return el(
      "div.tip",
      el("b", title),
      rows.map(([label, value]) => el("div", el("span", label), el("span", value))),
    );
  },
});
