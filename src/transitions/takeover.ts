import { slotOf } from '../dom/assignment.js';

const TIMING_KEYS = ['offset', 'computedOffset', 'easing', 'composite'];

/** The effect of `animation`, if it moves `item` or the slot around it. */
function effectOn(item: Element, animation?: Animation | null): KeyframeEffect | undefined {
  const effect = animation?.effect as KeyframeEffect | null | undefined;
  return effect?.target && [item, slotOf(item)].includes(effect.target) ? effect : undefined;
}

/** The present values, on `target`, of the properties in `keyframes`. */
function poseOf(target: Element, keyframes: Keyframe[]): Keyframe {
  const style = getComputedStyle(target);
  const pose: Keyframe = {};
  for (const name of keyframes.flatMap((frame) => Object.keys(frame))) {
    if (TIMING_KEYS.includes(name)) continue;
    pose[name] = style.getPropertyValue(name) || (Reflect.get(style, name) as string);
  }
  return pose;
}

/** Cancels `former`, and makes `next` start from how `item` looks right now. */
export function takeOver(item: Element, former?: Animation | null, next?: Animation | null): void {
  const effect = effectOn(item, next);
  const formerEffect = effectOn(item, former);
  if (effect) {
    const keyframes = effect.getKeyframes();
    // Emptied while the style is read, or the reading would be its own first frame.
    effect.setKeyframes([]);
    const now = {
      ...keyframes.find((frame) => !frame.computedOffset),
      ...poseOf(effect.target!, keyframes),
      ...(formerEffect && poseOf(formerEffect.target!, formerEffect.getKeyframes())),
      offset: 0,
    };
    effect.setKeyframes([now, ...keyframes.filter((frame) => frame.computedOffset)]);
  }
  if (former !== next) former?.cancel();
}
