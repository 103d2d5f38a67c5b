/** The stack's presets, as CSS for the pseudo-elements of a view transition. */

import { DURATION, EASING, isMovingPreset, presetKeyframes } from '../transitions/presets.js';
import { isRtl, prefersReducedMotion, REDUCED_MOTION_MS } from '../transitions/settings.js';
import type { Arrival } from './arrival.js';

/** A shared element of the page that is left. `hasPartner` is whether the new page has its key. */
export interface Captured {
  name: string;
  left: number;
  top: number;
  hasPartner: boolean;
}

const pseudo = (kind: string, name: string) => `::view-transition-${kind}(${name})`;

export function motionCss({ operation, preset }: Arrival, captured: Captured[]): string {
  const isReduced = prefersReducedMotion();
  const moves = isMovingPreset(preset) ? preset : 'slide';
  const name = isReduced || operation === 'replace' ? 'fade' : moves;
  const duration = isReduced ? `min(${DURATION},${REDUCED_MOTION_MS}ms)` : DURATION;
  const rtl = isRtl(document.body ?? document.documentElement);

  /** Moves one picture as its page moves. */
  const move = (kind: 'old' | 'new', picture: string, declarations: string) => {
    const isUpper = (kind === 'new') !== (operation === 'pop');
    const frames = presetKeyframes(name, rtl, isUpper, kind === 'new').map(
      ({ transform, opacity }, index) => {
        // A picture may be smaller than its page, which is the viewport.
        const pose = `${transform}`.replace(/(X.*)%/, '$1vw').replace('%', 'vh');
        const dims = !isUpper && transform !== 'none';
        return `${index * 100}%{transform:${pose};opacity:${opacity};filter:brightness(${dims ? 0.75 : 1})}`;
      },
    );
    return (
      `@keyframes stack-${kind}{${frames.join('')}}` +
      `${pseudo('group', picture)},${pseudo(kind, picture)}{z-index:${Number(isUpper)}}` +
      `${pseudo(kind, picture)}{animation:stack-${kind} ${duration} ${EASING} both;mix-blend-mode:normal;${declarations}}`
    );
  };

  // What has no partner lies between the two pages, so they cannot be one group.
  const newPage = captured.every(({ hasPartner }) => hasPartner) ? 'root' : 'stack-page';
  const rules = captured.map(({ name, left, top, hasPartner }) =>
    hasPartner
      ? `${pseudo('old', name)},${pseudo('new', name)}{height:100%;object-fit:cover;overflow:clip}`
      : move('old', name, `transform-origin:calc(50vw - ${left}px) calc(50vh - ${top}px)`),
  );
  return (
    `:root{view-transition-name:${newPage}}` +
    `${pseudo('group', '*')}{z-index:2;animation-duration:${duration};animation-timing-function:${EASING}}` +
    move('old', 'root', 'background:Canvas') +
    move('new', newPage, 'background:Canvas') +
    rules.join('')
  );
}
