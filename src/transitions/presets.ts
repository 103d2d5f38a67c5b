import type { PresetName } from '../api/transitions.js';
import type { Poses } from '../dom/registry.js';

/** The timing of every preset, as CSS values. */
export const DURATION = 'var(--stack-duration,300ms)';
export const EASING = 'var(--stack-easing,cubic-bezier(.25,.8,.25,1))';

export const pose = (transform: string, opacity = 1): Keyframe => ({ transform, opacity });
export const REST = pose('none');

const POSES: Record<Exclude<PresetName, 'none'>, Poses> = {
  slide: (side) => [pose(`translateX(${side * 100}%)`), pose(`translateX(${side * -30}%)`)],
  fade: () => [pose('none', 0), REST],
  zoom: () => [pose('scale(.9)', 0), pose('scale(1.05)')],
  lift: () => [pose('translateY(100%)'), pose('scale(.95)')],
};

export const PRESET_NAMES = [...Object.keys(POSES), 'none'] as PresetName[];

export function isMovingPreset(name = ''): name is keyof typeof POSES {
  return Object.hasOwn(POSES, name);
}

/** The keyframes for one of the two items of a transition. */
export function presetKeyframes(
  name: keyof typeof POSES,
  rtl: boolean,
  isUpper: boolean,
  isEntering: boolean,
  own?: Partial<Record<string, Poses>>,
): Keyframe[] {
  const away = (own?.[name] ?? POSES[name])(rtl ? -1 : 1)[isUpper ? 0 : 1];
  return isEntering ? [away, REST] : [REST, away];
}
