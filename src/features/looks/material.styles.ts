/** After Material Design 3, and Android's own transition between two activities. */

import { css } from '@lit/reactive-element';
import { pose } from '../../transitions/presets.js';
import type { Look } from './look.js';

const SHIFT_PX = 96;

/** The "emphasized" easing, in the form that the guidelines give for CSS. */
const easing = css`
  animation-timing-function: var(--stack-easing, cubic-bezier(0.2, 0, 0, 1));
`;

/** The text's colour in the mix makes the purple darker on white, and lighter on black. */
const colours = css`
  :host {
    --_hue: var(--stack-accent, #9272f0);
    --_accent: var(--stack-accent, color-mix(in srgb, var(--_hue) 68%, currentColor));
    --_tint: color-mix(in srgb, var(--_hue) 24%, transparent);
    --_container: color-mix(in srgb, var(--_hue) 8%, var(--_stack-canvas));
  }
  @media (forced-colors: active) {
    :host {
      --_accent: LinkText;
    }
  }
`;

const stack = css`
  #shield,
  dialog > [part='full'] {
    animation-duration: var(--stack-duration, 450ms);
    ${easing};
  }
  /* What the two pages uncover between them. */
  #pages.busy {
    background: var(--stack-background, var(--_stack-canvas));
  }
  #pages > .shade {
    display: none;
  }
  #pages > slot {
    border-image: none;
  }
  dialog > [part='backdrop'] {
    background: #00000052;
  }
  dialog > :is([part='sheet'], [part='dialog']) {
    --_raised: color-mix(in srgb, var(--stack-accent, #9272f0) 6%, var(--_stack-canvas));
    outline-color: #0000;
    background: var(--stack-background, var(--_raised));
    animation-duration: var(--stack-duration, 400ms);
    ${easing};
  }
  dialog > :is([part='sheet'], [part='dialog']) > slot {
    --_stack-canvas: var(--_raised);
  }
  dialog > [part='sheet'] {
    border-radius: 1.75rem 1.75rem 0 0;
  }
  dialog > [part='dialog'] {
    width: min(100% - 3rem, 35rem);
    border-radius: 1.75rem;
  }
  dialog [part='handle']::before {
    inset: 0.75rem 1rem auto;
    opacity: 0.5;
  }
`;

const pressed = css`
  button:active {
    background-image: linear-gradient(#8883 0 0);
  }
`;

const toolbar = css`
  ${colours}
  ${pressed}
  :host {
    gap: 0;
    min-height: calc(4rem + var(--_top) + var(--_bottom));
    --_large-scale: 1.45;
    --_padding: 0 0.25rem;
    --_border: 1px solid #0000;
  }
  [part='back'] {
    width: 3rem;
    height: 3rem;
  }
  slot[name='menu'] {
    gap: 0;
    margin-inline-end: 0;
  }
  [part='title'] {
    padding-inline: 0.75rem;
    font-size: 1.375rem;
    font-weight: 400;
  }
  [part='back'] + [part='title'] {
    margin-inline-start: -0.5rem;
  }
  slot > svg {
    stroke-linecap: square;
    stroke-linejoin: miter;
  }
`;

const tabs = css`
  ${colours}
  ${pressed}
  :host [part='badge'] {
    background: #b3261e;
    color: #fff;
  }
  [part='badge']:not(.dot) {
    min-width: 1rem;
    padding: 0 0.25rem;
    font-weight: 500;
    line-height: 1rem;
  }

  :host #frame[data-look='bar'] {
    background: var(--_container);
  }
  :is([data-look='bar'], [data-look='rail']) > :is([part], slot) {
    border-color: #0000;
  }
  .rail[part] {
    width: 5rem;
  }
  :is(.bar, .rail)[part] button {
    gap: 0.25rem;
    padding: 0.75rem 0 1rem;
    line-height: 1rem;
  }
  .rail[part] button {
    padding: 0.375rem 0;
  }
  :is(.bar, .rail) button [part='icon'] {
    padding: 0.25rem 1.25rem;
  }
  .rail button [part='icon'] {
    padding-inline: 1rem;
  }
  :is(.bar, .rail, .list) [part~='current'] {
    color: inherit;
    font-weight: 700;
  }
  .bar button [part='badge'] {
    top: 0.8125rem;
  }

  .tabs[part] button {
    font-size: 0.875rem;
  }
  .tabs[part] [part~='current'] {
    box-shadow: none;
  }
  .tabs [part~='current']::after {
    content: '';
    position: absolute;
    inset: auto max(50% - 1.5rem, 1rem) 0;
    border-top: 3px solid;
    border-radius: 3px 3px 0 0;
  }

  .list[part] {
    padding: 0.75rem;
  }
  .list[part] button {
    min-height: 3.5rem;
    border-radius: 1.75rem;
    font-size: 0.875rem;
  }
`;

const drawer = css`
  ${colours}
  :host [part='panel'] {
    animation-duration: var(--stack-duration, 400ms);
    ${easing};
  }
  dialog [part='panel'] {
    outline-color: #0000;
    background: var(--stack-background, var(--_container));
  }
  :is(dialog.left, dialog.right) [part='panel'] {
    width: var(--stack-drawer-size, 22.5rem);
  }
  .left [part='panel'] {
    border-radius: 0 1rem 1rem 0;
  }
  .right [part='panel'] {
    border-radius: 1rem 0 0 1rem;
  }
  dialog [part='backdrop'] {
    background: #00000052;
  }
`;

export const material: Look = {
  poses: {
    slide: (side) => [
      pose(`translateX(${side * SHIFT_PX}px)`, 0),
      pose(`translateX(${side * -SHIFT_PX}px)`),
    ],
  },
  styles: {
    'stack-view': stack,
    'switch-view': css`
      #shield {
        animation-duration: var(--stack-duration, 200ms);
        ${easing};
      }
    `,
    'stack-toolbar': toolbar,
    'stack-tabs': tabs,
    'stack-drawer': drawer,
  },
};
