import { css } from 'lit';
import { wholeWindow } from '../display/modal.styles.js';
import { timingStyles } from '../display/slots.styles.js';

export const styles = css`
  :host {
    display: block;
    flex: none;
    --_stack-canvas: Canvas;
  }
  :host([hidden]) {
    display: none;
  }
  dialog {
    ${wholeWindow};
  }
  dialog[open] {
    display: flex;
    align-items: start;
  }
  dialog::backdrop {
    background: none;
  }
  [part='backdrop'] {
    position: absolute;
    inset: 0;
    background: #0007;
  }
  [part='panel'] {
    box-sizing: border-box;
    width: var(--stack-drawer-size, 19rem);
    height: 100%;
    overflow: auto;
    overscroll-behavior: contain;
    background: var(--stack-background, var(--_stack-canvas));
    outline: 1px solid #8884;
    ${timingStyles};
  }
  dialog [part='panel'] {
    position: relative;
    max-width: 85%;
  }
  .left [part='panel'] {
    margin-right: auto;
  }
  .right [part='panel'] {
    margin-left: auto;
  }
  :is(.top, .bottom) [part='panel'] {
    width: 100%;
    max-width: none;
    height: var(--stack-drawer-size, auto);
    max-height: 85%;
  }
  .bottom [part='panel'] {
    margin-top: auto;
  }
`;
