import { css } from 'lit';

/** What the toolbar, tabs and indicator share. */
export const controlStyles = css`
  :host {
    --_stack-canvas: Canvas;
    --_stack-link: LinkText;
    --_accent: var(--stack-accent, var(--_stack-link));
    --_line: color-mix(in srgb, currentColor 14%, transparent);
    box-sizing: border-box;
  }
  /* The screen's insets, as far as they reach into the control. */
  :host {
    --_top: 0px;
    --_right: 0px;
    --_bottom: 0px;
    --_left: 0px;
  }
  :host([hidden]) {
    display: none;
  }
  button {
    all: unset;
    box-sizing: border-box;
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  @media (hover: hover) {
    button:hover {
      background-image: linear-gradient(#8882, #8882);
    }
  }
`;
