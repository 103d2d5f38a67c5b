import type { Stack } from '../../api/views.js';
import { whenRendered } from '../../dom/ready.js';
import { watchViews } from '../../dom/registry.js';
import { adoptSheet } from '../../dom/sheets.js';
import type { StackHandle, StackHooks } from '../../plugins/plugin.js';
import { leadOf, timingOf } from '../../transitions/amend.js';
import type { Moves, Swap } from '../../transitions/moves.js';
import { prefersReducedMotion } from '../../transitions/settings.js';
import { isInList } from '../../views/presentation.js';
import { fadeInPlace, Flight } from './flight.js';
import { flightStyles } from './flight.styles.js';
import { canFly, untangle } from './pairs.js';
import { chooseEnd, markedIn, type End } from './partners.js';
import { atRest } from './places.js';

/** With less than this share of a transition left, a partner that turns up late gets no flight. */
const LEAST_SHARE = 0.3;

/** Starts the flights of one stack's transitions, and clears them away. */
export class Flights implements StackHooks {
  readonly #stack: Stack;
  readonly #root: HTMLElement;
  readonly #flights = new Set<Flight>();
  /** For each item, what was last pressed or focused in it. */
  readonly #openers = new WeakMap<Node, Node>();
  /** The elements that flights have animated, since the stack was last at rest. */
  readonly #hidden = new Set<HTMLElement>();
  #lastUsed?: WeakRef<Node>;
  #transition?: AbortController;

  constructor({ element: stack, root }: StackHandle) {
    this.#stack = stack;
    this.#root = root;
    for (const type of ['click', 'focusin'])
      stack.addEventListener(type, (event) => this.#noteOpener(event), true);
    watchViews(stack, () => {
      if (!this.#transition || stack.busy) return;
      this.#transition.abort();
      this.#transition = undefined;
      for (const { layer } of this.#flights) layer.remove();
      this.#flights.clear();
      this.#hidden.clear();
    });
  }

  animate(moves: Moves, { operation, exitItem, enterItem: to }: Swap): void {
    const stack = this.#stack;
    const lead = leadOf(moves);
    const timing = timingOf(moves);
    this.#transition?.abort();
    const isFromList = operation !== 'pop' && isInList(stack, this.#lastUsed?.deref());
    const from = isFromList ? stack.get(0) : exitItem;
    if (!from || !to || from === to || !lead || !timing || prefersReducedMotion()) return;
    const origins = markedIn(from);
    if (!origins.size) return;

    const { signal } = (this.#transition = new AbortController());
    const started = new Map<string, Flight | undefined>();
    const launch = (duration: number, isLate: boolean) => {
      const targets = [...markedIn(to)].filter(([key]) => origins.has(key));
      const choose = (page: HTMLElement, elements: HTMLElement[]) =>
        chooseEnd(elements, page, this.#openers.get(page));
      const measure = () =>
        targets.map(([key, elements]) => ({
          key,
          start: choose(from, origins.get(key)!),
          end: choose(to, elements),
        }));
      // A late flight sets off from wherever its page has got to.
      const still = isLate ? [to] : [from, to];
      const pairs = targets.length ? atRest(still, [...this.#hidden], measure) : [];
      for (const pair of untangle(pairs)) {
        const { key, start, end } = pair;
        if (end && started.has(key)) started.get(key)?.aim(end);
        else if (start && end && duration >= timing.duration * LEAST_SHARE) {
          const flight = canFly(pair) ? this.#flightBetween(start, end) : undefined;
          started.set(key, flight);
          this.#hidden.add(start.element).add(end.element);
          if (flight) flight.start(moves, start, end, { ...timing, duration });
          else fadeInPlace(moves, start, end, { ...timing, duration });
        }
      }
    };
    launch(timing.duration, false);
    onRendering(to, signal, () => {
      const isPlaying = lead.playState === 'running' && lead.playbackRate > 0;
      if (isPlaying) launch(timing.duration - Number(lead.currentTime), true);
    });
  }

  #flightBetween(...ends: End[]): Flight {
    adoptSheet(this.#stack, flightStyles.styleSheet);
    const flight =
      [...this.#flights].find((other) => other.joins(ends)) ?? new Flight(this.#root, ends);
    this.#flights.add(flight);
    return flight;
  }

  #noteOpener(event: Event) {
    const path = event.composedPath() as Node[];
    const item = path.find((node) => node.parentNode === this.#stack);
    this.#lastUsed = new WeakRef(path[0]!);
    if (item && item !== path[0]) this.#openers.set(item, path[0]!);
  }
}

/** Calls `listener` before each frame in which `page` may have got more of its content. */
function onRendering(page: HTMLElement, signal: AbortSignal, listener: () => void) {
  let frame: number | undefined;
  const schedule = () => {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      if (!signal.aborted) listener();
    });
  };
  const observer = new MutationObserver(schedule);
  observer.observe(page, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
  page.addEventListener('load', schedule, { capture: true, signal });
  void whenRendered(page).then(schedule);
  schedule();
}
