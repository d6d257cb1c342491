// Time: which steps are in view, how they are merged for drawing, and what they are called.
import { data, series } from "./data.js";
import { dotted, number, shortened } from "./format.js";

export const HOUR = 3600e3;
export const DAY = 24 * HOUR;

const MOST_BARS = 300;
const ROUND_HOURS = [1 / 60, 1 / 12, 0.25, 0.5, 1, 2, 3, 6, 12, 24, 168, 336];
const TICK_HOURS = d3.sort([...ROUND_HOURS, 4, 48, 672]);
const fullDate = d3.utcFormat("%a %-d %b %Y, %H:%M");

/** An index counts the steps of all scenarios laid end to end. The view runs from `from` up to, not including, `to`. */
export class Clock {
  constructor({ steps, hours, scenarios, zone }, offsets) {
    Object.assign(this, { steps, hours, scenarios, zone, offsets });
    this.size = steps * scenarios.length;
    this.dated = scenarios.every((scenario) => scenario.start !== undefined);
    this.from = 0;
    this.to = this.size;
  }

  scenarioAt(index) {
    return this.scenarios[Math.floor(Math.min(index, this.size - 1) / this.steps)];
  }

  /** Returns the local time of a step's start or end in milliseconds; without dates, since the scenario's start. */
  wall(index, end = 0) {
    const elapsed = Math.round(((index % this.steps) + end) * this.hours * HOUR);
    if (!this.dated) return elapsed;
    const next = (index + end) % this.steps === 0 ? index : index + end;
    return this.scenarioAt(index).start + elapsed + 1000 * this.offsets[next];
  }

  /** Names the steps from one index up to another. */
  describe(from, to = from + 1) {
    const first = (from % this.steps) + 1;
    const steps = to - from > 1 ? `steps ${first}–${first + to - from - 1}` : `step ${first}`;
    return dotted(this.scenarioAt(from).name, this.dated && fullDate(this.wall(from)), steps);
  }

  /** Returns the weighted energy of a flow within a range. */
  energy(values, from = this.from, to = this.to) {
    let sum = 0;
    for (let index = from; index < to; index++) sum += values[index] * this.scenarioAt(index).weight;
    return sum * this.hours;
  }

  total(values) {
    return this.energy(values, 0, this.size);
  }

  /** Returns the weighted length of a range in hours. */
  duration(from, to) {
    this.ones ??= new Float64Array(this.size).fill(1);
    return this.energy(this.ones, from, to);
  }

  mean(values) {
    return this.energy(values) / this.duration(this.from, this.to);
  }

  /** Cuts the view into few enough bars, of a round length and within one scenario. */
  bars() {
    const least = Math.ceil((this.to - this.from) / MOST_BARS);
    const round = ROUND_HOURS.map((hours) => +(hours / this.hours).toFixed(6));
    const length = least === 1 ? 1 : (round.find((steps) => steps >= least && Number.isInteger(steps)) ?? least);
    // What is left at a scenario's end joins the bar before it, if it is short.
    const begins = (step) => step === 0 || (step % length === 0 && 2 * (this.steps - step) >= length);
    const starts = d3.range(this.from, this.to).filter((i) => i === this.from || begins(i % this.steps));
    return { length, edges: [...starts, this.to] };
  }

  /** Returns the axis's title and a label for some of the edges between bars, by the edge's position. */
  ticks({ length, edges }, most) {
    if (this.scenarioAt(this.from) !== this.scenarioAt(this.to - 1)) {
      const every = this.steps * Math.ceil((this.to - this.from) / this.steps / most);
      const labels = edges.map((i) => (i < this.to && i % every === 0 ? shortened(this.scenarioAt(i).name, 14) : ""));
      return { title: `Scenarios of ${number(this.steps * this.hours)} h each`, labels, scenarios: true };
    }
    const times = edges.map((index) => (index === this.to ? this.wall(index - 1, 1) : this.wall(index)));
    // Labels stand on edges, so they are a whole number of bars apart.
    const bar = length * this.hours;
    const least = Math.max(bar, ((this.to - this.from) * this.hours) / most);
    const round = TICK_HOURS.find((hours) => hours >= least && Number.isInteger(+(hours / bar).toFixed(6)));
    const hours = round ?? bar * Math.ceil(least / bar);
    const { title, slot, text } = this.dated ? datedTicks(hours, this.zone) : plainTicks(hours);
    const labels = times.map((time, i) => (slot(time) !== slot(times[i - 1] ?? time - 1) ? text(time) : ""));
    const name = this.scenarioAt(this.from).name;
    return { title: name ? `${title} in ${name}` : title, labels };
  }
}

function plainTicks(hours) {
  const [title, unit] = hours > 12 ? ["Time (days)", DAY] : ["Time (h)", HOUR];
  return { title, slot: (time) => Math.floor(time / Math.round(hours * HOUR)), text: (time) => number(time / unit) };
}

/** Far apart, labels go to the first edge of a month. */
function datedTicks(hours, zone) {
  const months = Math.round(hours / 730);
  const slot = (time) => Math.floor(months > 0 ? d3.utcMonth.count(0, time) / months : time / Math.round(hours * HOUR));
  const text = (time) =>
    d3.utcFormat(months > 2 ? "%-d %b %Y" : hours >= 24 || time % DAY === 0 ? "%-d %b" : "%H:%M")(time);
  return { title: `Time (${zone === "Z" ? "UTC" : zone})`, slot, text };
}

export const clock = new Clock(data.clock, series(data.clock.offsets));

export const isWeighted = clock.scenarios.some((scenario) => scenario.weight !== 1);
