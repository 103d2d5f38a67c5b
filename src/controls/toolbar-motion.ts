import type { LitElement } from 'lit';
import { indexOf } from '../api/attributes.js';
import type { Stack } from '../api/views.js';
import { childrenOf, matches } from '../dom/members.js';
import { install, isInstalled } from '../plugins/installed.js';
import type { Plugin } from '../plugins/plugin.js';
import { timingOf } from '../transitions/amend.js';
import type { Moves, Swap } from '../transitions/moves.js';
import { isRtl, prefersReducedMotion } from '../transitions/settings.js';

const SHIFT_REM = 3;

/** What a title or a button looks like. Copying every property takes as long as the push itself. */
const LOOKS = `color font-family font-size font-style font-weight font-stretch font-variant
  font-feature-settings font-variation-settings line-height letter-spacing text-align text-decoration
  text-overflow text-shadow text-transform white-space -webkit-line-clamp -webkit-box-orient overflow
  background border-width border-style border-color border-radius box-shadow padding display
  align-items align-content justify-items justify-content gap opacity visibility filter`.split(
  /\s+/,
);

export interface FollowingToolbar {
  element: LitElement;
  follows(stack: Stack): boolean;
  renderNow(): void;
}

/** The toolbars that are connected. */
const motions = new Set<ToolbarMotion>();

const toolbarMotion: Plugin = {
  name: 'toolbar-motion',
  stack: ({ element }) => ({
    animate: (moves, swap) => motions.forEach((motion) => motion.join(element, moves, swap)),
  }),
};

/**
 * Moves a toolbar's title and back button with a stack's pages. The toolbar shows the page that is
 * coming, also during a swipe, and copies of what it showed before fade out over that.
 */
export class ToolbarMotion {
  /** The page that a swipe is uncovering. */
  preview?: { stack: Stack; exitItem: HTMLElement; index: number };
  readonly ghosts = Object.assign(document.createElement('div'), { id: 'ghosts', inert: true });
  readonly #toolbar: FollowingToolbar;
  #stack?: Stack;
  /** The stack is not busy until its transition has been put together. */
  #isJoining = false;
  #keyframes = new Map<HTMLElement, Keyframe[]>();

  constructor(toolbar: FollowingToolbar) {
    this.#toolbar = toolbar;
    toolbar.element.addController(this);
  }

  hostConnected(): void {
    motions.add(this);
    if (!isInstalled(toolbarMotion.name)) install(toolbarMotion);
  }

  hostDisconnected(): void {
    motions.delete(this);
  }

  /** Call before deciding what the toolbar shows. */
  tidy(): void {
    const { preview } = this;
    const isOver = !this.#stack?.busy;
    if (this.#isJoining) return;
    if (isOver || preview?.stack.currentItem !== preview?.exitItem) this.preview = undefined;
    if (!isOver) return;
    this.ghosts.replaceChildren();
    this.#keyframes.clear();
    this.#stack = undefined;
  }

  join(stack: Stack, moves: Moves, { operation, exitItem, enterItem }: Swap): void {
    const { element } = this.#toolbar;
    const timing = timingOf(moves);
    if (!timing || !element.hasUpdated || !this.#toolbar.follows(stack)) return;
    const completesSwipe =
      this.preview?.exitItem === exitItem && this.preview?.index === stack.depth - 1;
    if (!completesSwipe) {
      const before = this.#parts.map((part) => ({ part, ghost: this.#ghostOf(part) }));
      const isSwipe = stack.currentItem === exitItem;
      this.preview = isSwipe
        ? { stack, exitItem: exitItem!, index: indexOf(enterItem!) }
        : undefined;
      this.#isJoining = true;
      this.#toolbar.renderNow();
      this.#isJoining = false;
      const isStill = operation === 'replace' || prefersReducedMotion();
      const shift = isStill ? 0 : (operation === 'pop') === isRtl(element) ? -SHIFT_REM : SHIFT_REM;
      this.#plan(before, shift);
    }
    this.#stack = stack;
    for (const [part, keyframes] of this.#keyframes)
      moves.set(part, part.animate(keyframes, timing));
  }

  /** The back button or the menu in its place, and the title. */
  get #parts(): HTMLElement[] {
    return childrenOf(this.#toolbar.element.renderRoot).filter((child) =>
      matches(child, 'button,slot,[part=title]'),
    );
  }

  #ghostOf(part: HTMLElement): HTMLElement {
    // Not a second button or heading, to anyone who looks for one.
    const ghost =
      part.localName === 'slot' ? (part.cloneNode() as HTMLElement) : document.createElement('div');
    ghost.append(...part.cloneNode(true).childNodes);
    const style = getComputedStyle(part);
    for (const name of LOOKS) ghost.style.setProperty(name, style.getPropertyValue(name));
    const { left, top, width, height } = part.getBoundingClientRect();
    const origin = this.ghosts.getBoundingClientRect();
    const box = { left: left - origin.left, top: top - origin.top, width, height };
    for (const [name, value] of Object.entries(box)) ghost.style.setProperty(name, `${value}px`);
    Object.assign(ghost.style, { position: 'absolute', boxSizing: 'border-box', margin: 0 });
    return ghost;
  }

  #plan(before: { part: HTMLElement; ghost: HTMLElement }[], shift: number) {
    this.ghosts.replaceChildren();
    this.#keyframes.clear();
    this.#parts.forEach((part, index) => {
      const { part: former, ghost } = before[index]!;
      if (part === former && part.textContent === ghost.textContent) return;
      const at = (side: number) =>
        `translateX(${matches(part, '[part=title]') ? side * shift : 0}rem)`;
      const { opacity } = ghost.style;
      ghost.style.opacity = '0';
      this.ghosts.append(ghost);
      const gone = (side: number) => ({ transform: at(side), opacity: 0 });
      this.#keyframes.set(ghost, [{ transform: at(0), opacity }, gone(1)]);
      this.#keyframes.set(part, [gone(-1), { transform: at(0), opacity: 1 }]);
    });
  }
}
