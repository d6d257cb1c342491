// Numbers as text, the same in every locale.

const formats = new Map();

function formatted(value, options) {
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat("en-US", options));
  return formats.get(key).format(value).replace("-", "−");
}

/** Keeps so many significant digits, and all before the point. */
export function number(value, digits = 4) {
  if (!Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < 1e-5 || size >= 1e15) return value.toExponential(1).replaceAll("-", "−");
  return formatted(value, size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits });
}

/** For a headline: money keeps its cents until they no longer matter. */
export const headline = (value) =>
  Math.abs(value) >= 10 && Math.abs(value) < 1e5
    ? formatted(value, { minimumFractionDigits: 2, maximumFractionDigits: 2 })
    : number(value);

/** For an axis, where room is short. */
export const compact = (value) =>
  Math.abs(value) >= 1e6 ? formatted(value, { notation: "compact", maximumSignificantDigits: 6 }) : number(value, 6);

export const percent = (share, digits = 3) => `${number(100 * share, digits)}%`;

export const share = (part, whole) => (part / whole < 0.0005 ? "<0.1%" : `${((100 * part) / whole).toFixed(1)}%`);

export const count = (amount, noun, plural = `${noun}s`) => `${number(amount, 6)} ${amount === 1 ? noun : plural}`;

export const spaced = (key) => key.replaceAll("_", " ");

export const capital = (key) => key[0].toUpperCase() + spaced(key.slice(1));

export function shortened(text, most = 26) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** Joins the texts that are there. */
export const dotted = (...texts) => texts.filter(Boolean).join(" · ");
