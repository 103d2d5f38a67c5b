import type { StackEntry } from '../api/sources.js';
import { drawers } from '../dom/drawers.js';
import { watchViews } from '../dom/registry.js';
import { followers } from '../views/follower.js';
import { withEdit, type AddressEdit } from './app-writes.js';
import type { Urgency } from './history-writer.js';
import { noteActiveViews } from './inner-views.js';
import { LinkMarks } from './link-marks.js';
import type { Navigations } from './navigations.js';
import type { RouterParts, Site } from './parts.js';
import { readdress } from './query.js';
import type { Snapshot } from './read-views.js';
import { amend } from './records.js';
import { takeScrollRestoration } from './scroll-keeper.js';
import type { Step } from './state.js';
import { addressedStep } from './steps.js';
import { TabFiller } from './tab-filler.js';
import { Titles } from './titles.js';
import { stepsOf } from './tree-steps.js';
import { findPage, pageAt, unaskedPages, type Branch, type Place } from './tree.js';

/** Where the page is that has the step with this id, or else the one that gives the address. */
export function placeOf(tree: Branch, id?: string): Place | undefined {
  id ??= addressedStep(stepsOf(tree).steps)?.id;
  return findPage(tree, ({ step }) => step.id === id)?.at(-1);
}

/** Has history, the title, the scroll positions and the links' marks follow the views. */
export class Follower {
  readonly titles: Titles;
  /** A typed path that matches no route, until a page is shown for it. */
  unmatched?: string;
  readonly #parts: RouterParts;
  readonly #navigations: Navigations;
  readonly #site?: Site;
  readonly #tabFiller: TabFiller;
  readonly #linkMarks: LinkMarks;
  #isScheduled = false;
  #isUpdating = false;

  constructor(parts: RouterParts, navigations: Navigations, site?: Site) {
    const { root, signal } = parts;
    this.#parts = parts;
    this.#navigations = navigations;
    this.#site = site;
    this.titles = new Titles(root);
    this.#tabFiller = new TabFiller(parts, navigations);
    this.#linkMarks = new LinkMarks(parts.addresses);

    const onChange = () => {
      noteActiveViews(root, false);
      this.schedule();
    };
    watchViews(root, onChange, signal);
    onChange();
    drawers.onChange = this.schedule;
    followers.set(root, { left: (entries) => this.#onLeft(entries), arriving: this.#onArriving });
    signal.addEventListener('abort', () => {
      followers.delete(root);
      drawers.onChange = undefined;
      this.#linkMarks.follow(undefined);
      this.titles.reset();
    });
  }

  readonly schedule = (): void => {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      // WebKit can run microtasks in the middle of a change, whose end calls this again.
      if (this.#parts.turns.isAtRest) this.update();
    });
  };

  /** Follows every change of the views or of history. */
  update(urgency?: Urgency): void {
    const { root, scroll, history, signal } = this.#parts;
    if (signal.aborted || this.#parts.turns.isWriting) return;
    noteActiveViews(root, this.#parts.turns.isAtRest);
    this.#navigations.abortIfOvertaken();
    const now = this.#tabFiller.fill();
    const steps = this.#write(now, urgency);
    scroll.update(now);
    this.markLinks(steps);
    // Last, so that a new title does not go to the old history entry.
    if (!history.isLeavingEntry) this.titles.update();
  }

  /** Call when `mark-links` may have changed. */
  markLinks(steps?: Step[]): void {
    const { element, read } = this.#parts;
    const step = element.markLinks ? addressedStep(steps ?? stepsOf(read().tree).steps) : undefined;
    this.#linkMarks.follow(step?.url);
  }

  /** Gives a page the address that the app has written. Returns whether that has lasted. */
  takeEdit(edit: AddressEdit): boolean {
    const { table, read } = this.#parts;
    const { destination } = this.#navigations;
    const place = placeOf(destination ?? read().tree, edit.id);
    const page = place && pageAt(place);
    if (!page || (!edit.id && (page.step.unmatched ?? page.step.url) !== edit.from)) return false;
    const step = withEdit(table, page.step, edit);
    page.isRenamed ||= table.match(step.url)?.route.path !== table.match(page.step.url)?.route.path;
    readdress(place, step);
    this.schedule();
    return !destination;
  }

  /** Call once the views have been emptied. */
  startOver(): void {
    this.unmatched = undefined;
    this.#tabFiller.reset();
    this.titles.reset();
  }

  /** Returns the way back. */
  #write({ tree, views }: Omit<Snapshot, 'loaded'>, urgency?: Urgency): Step[] {
    const { addresses, history } = this.#parts;
    // First, since the browser keeps this setting for each entry.
    if (this.#site) this.#site.update(views, stepsOf(tree).steps);
    else takeScrollRestoration(views);
    const isHeld = this.#navigations.holdsHistory && !this.#navigations.destination;
    // A tab that a guard has not allowed is about to be hidden again.
    if (isHeld || this.#isUpdating || unaskedPages(tree).length) return stepsOf(tree).steps;
    this.#isUpdating = true;
    try {
      history.app.takeIn();
      const top = this.unmatched && placeOf(tree, stepsOf(tree).steps.at(-1)?.id);
      if (top) amend(pageAt(top), { unmatched: this.unmatched });
      this.unmatched = undefined;
      const wanted = { ...stepsOf(tree), hasDrawer: !this.#site && drawers.open.size > 0 };
      const agrees = history.write(wanted, urgency) && history.ownsAddress;
      const step = agrees && addressedStep(wanted.steps);
      const fragment = addresses.fragment();
      if (step && step.fragment !== fragment) amend(pageAt(placeOf(tree, step.id)!), { fragment });
      return wanted.steps;
    } finally {
      this.#isUpdating = false;
    }
  }

  readonly #onArriving = () => {
    const { destination } = this.#navigations;
    if (!destination) return this.update('address');
    this.#write({ tree: destination, views: this.#parts.read().views }, 'address');
    this.titles.update();
  };

  #onLeft(entries: StackEntry[]) {
    const { records, endings } = this.#parts;
    const ended = records.noteLeft(entries).filter((id) => id !== this.#site?.firstId);
    if (ended.length) endings.end(ended);
  }
}
