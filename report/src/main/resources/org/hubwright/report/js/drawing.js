// What the diagrams of hubs and of networks share.
import { el, svg } from "./dom.js";

/** An arrowhead whose tip is at a point. */
export const arrowhead = ([x, y], degrees, size, colour) =>
  svg("path", {
    d: "M0 0L-1 .5V-.5Z",
    fill: colour,
    transform: `translate(${x} ${y}) rotate(${degrees}) scale(${size})`,
  });

/** Frames shapes within bounds [x, y, width, height]. A crowded drawing gets buttons to zoom, and can be dragged. */
export function drawing(label, [x, y, width, height], crowded, ...shapes) {
  const layer = svg("g", shapes);
  const viewBox = [x - 8, y - 8, width + 16, height + 16].join(" ");
  const style = { minWidth: `${Math.min(720, 0.7 * width)}px`, maxWidth: `${1.15 * (width + 16)}px` };
  const picture = svg("svg", { viewBox, role: "img", "aria-label": label, style }, layer);
  if (!crowded) return el("div.drawing", picture);
  // The plain wheel is left to scroll the page.
  const zoom = d3
    .zoom()
    .scaleExtent([1, 20])
    .translateExtent([
      [x - 8, y - 8],
      [x + width + 8, y + height + 8],
    ])
    .filter((event) => event.type !== "wheel" || event.ctrlKey)
    .on("zoom", ({ transform }) => layer.setAttribute("transform", transform));
  const frame = d3.select(picture).call(zoom);
  const button = (text, name, factor) =>
    el("button", { "aria-label": name, onclick: () => zoom.scaleBy(frame, factor) }, text);
  return el("div.drawing", el("div.zoom", button("+", "Zoom in", 2), button("−", "Zoom out", 0.5)), picture);
}
