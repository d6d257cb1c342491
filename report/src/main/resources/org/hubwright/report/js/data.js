// What the Java side has put into the page.

export const data = JSON.parse(document.getElementById("data").textContent);

/** Whether the result has a schedule. */
export const solved = data.totals !== undefined;

export const UNNAMED_UNIT = "the case's unit";

export const energyUnit = `${data.power}h`;

/** The name and unit of each total. A case counts emissions in a mass of its own choice. */
export const TOTALS = {
  cost: { title: "Cost", unit: data.currency },
  emissions: { title: "Emissions", unit: "mass units" },
  primary_energy: { title: "Primary energy", unit: energyUnit },
};

export const priceUnit = `${TOTALS[data.objective].unit}/${energyUnit}`;

const decoded = new Map();

/** Returns the values of a series by its number, or undefined where the field that would hold the number is absent. */
export function series(number, length = data.clock.steps * data.clock.scenarios.length) {
  if (number === undefined) return undefined;
  const entry = data.series[number];
  if (typeof entry !== "string") return new Float64Array(length).fill(entry ?? NaN);
  if (!decoded.has(number)) {
    const text = atob(entry);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    decoded.set(number, new Float32Array(bytes.buffer));
  }
  return decoded.get(number);
}

/** Only a candidate of a solved case has a number of units. */
export const isBuilt = ({ units = 1 }) => units > 1e-9;

export const peak = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
