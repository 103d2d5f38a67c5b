import { css } from 'lit';
import { viewStyles } from '../motion/stage.styles.js';

export const styles = [
  viewStyles,
  css`
    #announcer {
      position: absolute;
      clip-path: inset(50%);
    }
  `,
];
