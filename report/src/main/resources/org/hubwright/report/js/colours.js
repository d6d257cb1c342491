// One colour a carrier. They differ in lightness too, and patterns tell the bars of one chart apart without colour.
import { data } from "./data.js";
import { el } from "./dom.js";

export const INK = "#1f2933";
export const MUTED = "#616e7c";
export const GREY = "#9aa5b1";
export const RULE = "#e4e7eb";
export const ACCENT = "#2b6a9b";
export const ALARM = "#b3261e";
export const LINE_COLOURS = [ACCENT, "#d55e00", "#009e73", "#882255", "#997700", INK];

const FAMILIES = [
  [/cool|cold|chill|k[äa]e?lte/i, ["#56b4e9", "#2a7f9e"]],
  [/heat|therm|steam|hot|w[äa]e?rme/i, ["#cc4b3f", "#882255", "#ee8866"]],
  [/elec|power|strom|^el$/i, ["#e9b424", "#997700"]],
  [/hydrogen|h2/i, ["#009e73"]],
  [/gas|methane|fuel/i, ["#5a4a9c", "#aa8fd0"]],
  [/water/i, ["#0072b2"]],
];
const SPARE = ["#44aa99", "#cc79a7", "#117733", "#8c6d31", "#0072b2", "#999933", "#332288", "#882255", "#ee8866"];

function assignColours() {
  const flows = (data.hubs ?? []).flatMap((hub) => hub.components.flatMap((part) => part.flows));
  const carriers = new Set([...flows, ...(data.networks ?? [])].map((each) => each.carrier));
  const assigned = new Map();
  const family = (carrier) => FAMILIES.find(([pattern]) => pattern.test(carrier))?.[1] ?? [];
  // The plain name, "heat", gets its family's main colour before "waste_heat" does.
  for (const carrier of d3.sort(
    carriers,
    (name) => !family(name).length,
    (name) => name.split(/[_ -]/).length,
  )) {
    const taken = new Set(assigned.values());
    const free = [...family(carrier), ...SPARE].find((colour) => !taken.has(colour));
    assigned.set(carrier, free ?? d3.hcl(137.5 * assigned.size, 45, 55).formatHex());
  }
  return assigned;
}

const carrierColours = assignColours();

export const colourOf = (carrier) => carrierColours.get(carrier);

export const tint = (colour, amount) => d3.interpolateRgb(colour, "white")(amount);

export const inkOn = (colour) => (d3.lab(colour).l > 58 ? INK : "white");

export const carrierName = (carrier) => [el("span.dot", { style: { backgroundColor: colourOf(carrier) } }), carrier];

const RISING = "M-4 4L4 -4M0 16L16 0M12 20L20 12";
const FALLING = "M-4 12L4 20M0 0L16 16M12 -4L20 4";
const DOTS = "M2.5 4h3.5M2.5 5h3.5M10.5 12h3.5M10.5 13h3.5";
const HATCHES = ["", RISING, DOTS, FALLING, "M0 8h16", RISING + FALLING, "M8 0v16", "M0 8h16M8 0v16"];

/** Returns the n-th pattern in a colour, as a tile of twice the size at which it is shown. */
export function hatched(colour, nth) {
  const image = el("canvas", { width: 16, height: 16 });
  const pen = image.getContext("2d", { willReadFrequently: true });
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 16, 16);
  pen.strokeStyle = d3.lab(colour).l > 72 ? "rgba(0,0,0,.3)" : "rgba(255,255,255,.6)";
  pen.lineWidth = 2.2;
  pen.stroke(new Path2D(HATCHES[nth % HATCHES.length]));
  return { image, repeat: "repeat", scaleX: 0.5, scaleY: 0.5 };
}

export function swatch(pattern) {
  const canvas = el("canvas.swatch", { width: 32, height: 28 });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  pen.fillStyle = pen.createPattern(pattern.image, "repeat");
  pen.fillRect(0, 0, 32, 28);
  return canvas;
}

/** A scale from light to dark, which survives colour blindness and grey print. */
export const ramp = (position) => d3.interpolateYlGnBu(0.04 + 0.92 * position);

export const rampKey = (low, high, title) =>
  el(
    "span",
    `${title}: ${low}`,
    el("span.ramp", { style: { backgroundImage: `linear-gradient(90deg,${d3.quantize(ramp, 9)})` } }),
    high,
  );
