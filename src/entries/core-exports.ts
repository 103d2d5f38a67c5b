export { BeforeBackEvent, LifecycleEvent, StackChangeEvent } from '../lifecycle/events.js';
export { LoadErrorEvent } from '../loading/failure.js';
export type { BackOptions } from '../lifecycle/nesting.js';
export type {
  Descriptor,
  ItemList,
  ItemOf,
  PropertiesOf,
  Source,
  StackEntry,
} from '../items/types.js';
export type { StackAction, Status } from '../lifecycle/events.js';
export type { PresetName } from '../motion/presets.js';
export type {
  Transition,
  TransitionContext,
  TransitionKeyframes,
  TransitionSlot,
  TransitionSlots,
} from '../motion/transitions.js';
export type { LoadBehavior, Operation } from '../stack/arguments.js';
export type { StackEventMap } from '../elements/event-maps.js';
