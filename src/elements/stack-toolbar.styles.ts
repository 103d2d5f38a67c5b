import { css } from 'lit';
import { controlStyles } from '../controls/control.styles.js';

export const styles = [
  controlStyles,
  css`
    :host {
      display: flex;
      align-items: center;
      gap: 0.25rem;
      min-height: calc(3.5rem + var(--_top) + var(--_bottom));
      --_start: var(--_left);
      --_end: var(--_right);
      --_large-scale: 1.8;
      --_padding: 0 0.5rem;
      --_border: 1px solid var(--_line);
      padding: var(--_padding);
      border-bottom: var(--_border);
    }
    /* The insets are margins, so that they add to the app's own padding. */
    :host > :is([part], slot) {
      margin-block: var(--_top) var(--_bottom);
    }
    [part='back'],
    slot[name='menu'] {
      margin-inline-start: var(--_start);
    }
    button {
      flex: none;
      display: grid;
      place-items: center;
      width: 2.75rem;
      height: 2.75rem;
      border-radius: 50%;
    }
    svg {
      width: 1.5rem;
      fill: none;
      stroke: currentColor;
      stroke-width: 2;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    @supports not selector(:dir(rtl)) {
      :host-context([dir='rtl']) {
        --_start: var(--_right);
        --_end: var(--_left);
      }
      :host-context([dir='rtl']) svg {
        scale: -1 1;
      }
    }
    :host(:dir(rtl)) {
      --_start: var(--_right);
      --_end: var(--_left);
    }
    svg:dir(rtl) {
      scale: -1 1;
    }
    [part='title'] {
      flex: 1;
      padding-inline: 0.5rem;
      font-size: 1.125rem;
      font-weight: 600;
      overflow: hidden;
      white-space: nowrap;
      text-overflow: ellipsis;
    }
    slot[name='menu'] {
      display: flex;
      flex: none;
      align-items: center;
      gap: 0.25rem;
      /* With the box after it, this leaves no gap where there is no menu. */
      margin-inline-end: -0.25rem;
    }
    slot[name='menu']::after {
      content: '';
    }
    #ghosts {
      position: absolute;
    }
    [part='tools'] {
      margin-inline-end: var(--_end);
      display: flex;
      align-items: center;
      gap: 0.25rem;
    }
  `,
];
