const TIMING_KEYS = ['offset', 'computedOffset', 'easing', 'composite'];

function effectOn(item: Element, animation?: Animation | null): KeyframeEffect | undefined {
  const effect = animation?.effect as KeyframeEffect | null | undefined;
  return effect?.target === item ? effect : undefined;
}

/** Cancels `former`, and makes `next` start from how `item` looks right now. */
export function takeOver(item: Element, former?: Animation | null, next?: Animation | null): void {
  const effect = effectOn(item, next);
  if (effect) {
    const keyframes = effect.getKeyframes();
    const formerKeyframes = effectOn(item, former)?.getKeyframes() ?? [];
    // Emptied while the style is read, or the reading would be its own first frame.
    effect.setKeyframes([]);
    const style = getComputedStyle(item);
    const now: Keyframe = { ...keyframes.find((frame) => !frame.computedOffset), offset: 0 };
    for (const name of [...keyframes, ...formerKeyframes].flatMap((frame) => Object.keys(frame))) {
      if (TIMING_KEYS.includes(name)) continue;
      now[name] = style.getPropertyValue(name) || (style[name as keyof typeof style] as string);
    }
    effect.setKeyframes([now, ...keyframes.filter((frame) => frame.computedOffset)]);
  }
  if (former !== next) former?.cancel();
}
