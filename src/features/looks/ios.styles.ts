/** After Apple's Human Interface Guidelines for iOS 26. They give no timings, so those are by eye. */

import { css } from '@lit/reactive-element';
import { pose, REST } from '../../transitions/presets.js';
import type { Look } from './look.js';

const timing = css`
  animation-duration: var(--stack-duration, 400ms);
  animation-timing-function: var(--stack-easing, cubic-bezier(0.32, 0.72, 0, 1));
`;

/** The text's colour in the mix makes the blue darker on white, and lighter on black. */
const colours = css`
  :host {
    --_accent: var(--stack-accent, color-mix(in srgb, #0a84ff 68%, currentColor));
    --_glass: color-mix(in srgb, #fff 7%, var(--stack-background, var(--_stack-canvas)));
    --_rim: 0 0 0 0.5px #8885, 0 2px 12px #00000014;
    --_fill: #78788029;
  }
  @media (forced-colors: active) {
    :host {
      --_accent: LinkText;
    }
  }
`;

const stack = css`
  #shield,
  dialog > [part] {
    ${timing};
  }
  #pages > .shade {
    background: #0008 !important;
  }
  dialog > [part='backdrop'] {
    background: #0005;
  }
  dialog > :is([part='sheet'], [part='dialog']) {
    --_raised: color-mix(in srgb, #fff 7%, var(--_stack-canvas));
    outline-color: #0000;
    background: var(--stack-background, var(--_raised));
  }
  dialog > :is([part='sheet'], [part='dialog']) > slot {
    --_stack-canvas: var(--_raised);
  }
  dialog > [part='sheet'] {
    border-radius: 2.375rem 2.375rem 0 0;
  }
  dialog > [part='dialog'] {
    border-radius: 2.125rem;
  }
  dialog [part='handle']::before {
    inset: 0.3125rem 0.875rem auto;
    border-width: 2.5px;
    border-radius: 3px;
    opacity: 0.25;
  }
`;

const toolbar = css`
  ${colours}
  :host {
    /* The title is in the middle for as long as what is beside it leaves room. */
    display: grid;
    grid-template-columns: minmax(max-content, 1fr) minmax(0, auto) minmax(max-content, 1fr);
    min-height: calc(3.375rem + var(--_top) + var(--_bottom));
    --_large-scale: 2;
    --_padding: 0 1rem;
    --_border: 1px solid #0000;
  }
  [part='title'] {
    font-size: 1.0625rem;
  }
  [part='tools'] {
    justify-self: end;
  }
  [part='back'] {
    background-color: var(--_glass);
    box-shadow: var(--_rim);
  }
  [part='back']:active {
    background-image: linear-gradient(var(--_fill) 0 0);
  }
  /* A chevron, of two borders. */
  slot > svg {
    box-sizing: border-box;
    width: 0.8125rem;
    height: 0.8125rem;
    border: solid;
    border-width: 0 0 2.5px 2.5px;
    border-radius: 1px 1px 1px 3px;
    transform: translateX(2px) rotate(45deg);
    stroke: none;
  }
  @media (forced-colors: active) {
    [part='back'] {
      border: 1px solid;
    }
  }
`;

const tabs = css`
  ${colours}
  :host [part='badge'] {
    background: #e0241b;
    color: #fff;
  }
  button:active {
    opacity: 0.6;
  }
  :host #frame:is([data-look='tabs'], [data-look='bar']) {
    background: none;
  }
  :host #frame:is([data-look='tabs'], [data-look='bar']) > * {
    padding-block: 0;
    border: 0;
    box-shadow: none;
  }

  /* A capsule that floats above the home indicator. */
  :host #frame[data-look='bar'] {
    justify-content: center;
    padding: calc(var(--_top) + 0.375rem) calc(var(--_right) + 1.25rem)
      max(var(--_bottom) - 0.25rem, 0.75rem) calc(var(--_left) + 1.25rem);
  }
  :host #frame[data-look='bar'] > .bar {
    max-width: 28rem;
    padding: 0.25rem;
    border-radius: 2rem;
    outline: 1px solid #0000;
    background: var(--_glass);
    box-shadow: var(--_rim);
  }
  :is(.bar, .rail)[part] button {
    gap: 0;
    min-height: 3.375rem;
    padding: 0.25rem;
    font-size: 0.625rem;
    font-weight: 600;
  }
  .bar button {
    border-radius: 1.75rem;
  }
  .rail button {
    margin: 0.125rem 0.5rem;
    border-radius: 1.25rem;
  }
  :is(.bar, .rail)[part] button [part='icon'] {
    background: none;
  }
  :is(.bar, .rail, .list)[part] [part~='current'] {
    background-color: var(--_fill);
  }

  /* A segmented control. */
  :host #frame[data-look='tabs'] {
    padding: calc(var(--_top) + 0.375rem) calc(var(--_right) + 1rem) calc(var(--_bottom) + 0.375rem)
      calc(var(--_left) + 1rem);
  }
  :host #frame[data-look='tabs'] > .tabs {
    padding: 2px;
    border-radius: 2rem;
    background: var(--_fill);
  }
  .tabs[part] button {
    min-height: 2rem;
    border-radius: 1rem;
    font-size: 0.8125rem;
  }
  .tabs[part] [part~='current'] {
    background-color: color-mix(in srgb, #fff 30%, var(--_stack-canvas));
    box-shadow: 0 1px 2px #0002;
    color: inherit;
    font-weight: 600;
  }

  .list[part] button {
    min-height: 2.75rem;
    border-radius: 1.375rem;
  }
`;

const drawer = css`
  :host [part='panel'] {
    ${timing};
  }
  dialog [part='backdrop'] {
    background: #0005;
  }
`;

export const ios: Look = {
  // A page that rises leaves the one beneath where it is.
  poses: { lift: () => [pose('translateY(100%)'), REST] },
  styles: {
    'stack-view': stack,
    'switch-view': css`
      #shield {
        animation-duration: var(--stack-duration, 0s);
      }
    `,
    'stack-toolbar': toolbar,
    'stack-tabs': tabs,
    'stack-drawer': drawer,
  },
};
