/** How a frame's panel comes and goes. */

import { TRANSITION_ATTRIBUTE } from '../../api/attributes.js';
import { linksOf } from '../../dom/registry.js';
import type { StackHandle } from '../../plugins/plugin.js';
import { isMovingPreset, presetKeyframes } from '../../transitions/presets.js';
import { isRtl } from '../../transitions/settings.js';

export const FADED = { transform: 'none', opacity: 0 };
export const SHRUNK = { transform: 'scale(.92)', opacity: 0 };

/** The preset that a full page asks for itself. The stack's own does not count. */
export function presetOf(item: HTMLElement, { requestOf }: StackHandle) {
  const name = requestOf(item)?.transition ?? item.getAttribute(TRANSITION_ATTRIBUTE);
  return typeof name === 'string' && isMovingPreset(name) ? name : 'lift';
}

/** Where a full page is when it is away. One that `makesWay` for a later page slides on. */
export function awayPoseOf(item: HTMLElement, handle: StackHandle, makesWay: boolean): Keyframe {
  const { poses } = linksOf(handle.element);
  const isMirrored = isRtl(handle.element) !== makesWay;
  return presetKeyframes(presetOf(item, handle), isMirrored, true, true, poses)[0]!;
}
