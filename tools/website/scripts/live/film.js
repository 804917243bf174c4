// One run of the GA as a film. Its frames may still be arriving while it is shown.
const NARROWEST = 0.005; // of α, in the close-up
const ZOOM = 0.2; // the share of the way to its right width that the close-up goes in one generation

const quantile = (values, share) => [...values].sort((one, other) => one - other)[Math.floor(share * values.length)];

// The close-up holds most members, and keeps the printed α in view if that is near the tip.
function widthFor(wedge, frame) {
  const toPrinted = wedge.printed === null ? 0 : Math.min(wedge.exact - wedge.printed, 0.02);
  const toMembers = wedge.exact - quantile(frame.alpha, 0.35);
  return Math.min(Math.max(NARROWEST, 1.3 * toPrinted, 1.6 * toMembers), wedge.exact);
}

export class Film {
  constructor(wedge, generations, frames = []) {
    this.wedge = wedge;
    this.generations = generations;
    this.frames = [];
    this.isComplete = frames.length > 0;
    frames.forEach((frame) => this.add(frame));
  }

  add(frame) {
    const before = this.frames.at(-1);
    const wanted = widthFor(this.wedge, frame);
    const lag = before ? (1 - ZOOM) ** (frame.generation - before.generation) : 0;
    const closeUp = wanted ** (1 - lag) * (before?.closeUp ?? 1) ** lag;
    const median = { alpha: quantile(frame.alpha, 0.5), cost: quantile(frame.cost, 0.5) };
    this.frames.push({ ...frame, closeUp, median });
  }

  upTo(generation) {
    return this.frames.filter((frame) => frame.generation <= generation);
  }

  // The last generation that can be shown so far.
  get latest() {
    return this.frames.at(-1)?.generation ?? 0;
  }
}
