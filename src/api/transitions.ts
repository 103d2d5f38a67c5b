import type { Operation } from '../checks/arguments.js';

/** The transitions that are built in. */
export type PresetName = 'slide' | 'fade' | 'zoom' | 'lift' | 'none';

/** The argument of a function that you assign to `pushEnter` or one of the five like it. */
export interface TransitionContext {
  /** The page to animate, which is either `enterItem` or `exitItem`. */
  item: HTMLElement;
  /** The page that is becoming visible. */
  enterItem: HTMLElement | null;
  /** The page that is leaving or being covered. */
  exitItem: HTMLElement | null;
  /** Which of the three transitions this is. */
  operation: Exclude<Operation, 'immediate'>;
  /** Whether the stack's text runs right to left. */
  rtl: boolean;
}

/** The arguments of the page's `animate()`. */
export interface TransitionKeyframes {
  /** The keyframes to play. */
  keyframes: Keyframe[] | PropertyIndexedKeyframes;
  /** Without them, `--stack-duration` and `--stack-easing` apply. */
  options?: number | KeyframeAnimationOptions;
}

/** The animation of one page. `null` means no motion, and `undefined` means the preset. */
export type TransitionSlot =
  | TransitionKeyframes
  | ((context: TransitionContext) => TransitionKeyframes | Animation | null | undefined)
  | null
  | undefined;

/** An object with any of `pushEnter`, `pushExit`, `popEnter`, `popExit`, `replaceEnter` and `replaceExit`. */
export type TransitionSlots = {
  [Name in `${TransitionContext['operation']}${'Enter' | 'Exit'}`]?: TransitionSlot;
};

/** The name of a preset, or animations of your own. */
export type Transition = PresetName | TransitionSlots;
