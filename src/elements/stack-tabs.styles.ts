import { css } from 'lit';
import { controlStyles } from '../controls/control.styles.js';

export const styles = [
  controlStyles,
  css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      --_tint: color-mix(in srgb, var(--_accent) 14%, transparent);
    }
    #frame,
    slot {
      display: flex;
    }
    #frame {
      padding: 0 var(--_right) 0 var(--_left);
    }
    #frame:is([data-look='tabs'], [data-look='bar']) > * {
      padding-block: var(--_top) var(--_bottom);
    }
    /* Carries the line on through the insets. */
    #frame:is([data-look='tabs'], [data-look='bar']) {
      --_piece: linear-gradient(var(--_line) 0 0) no-repeat;
      background:
        var(--_piece) left var(--_line-side) / var(--_left) 1px,
        var(--_piece) right var(--_line-side) / var(--_right) 1px;
    }
    [data-look='tabs'] {
      --_line-side: bottom;
    }
    [data-look='bar'] {
      --_line-side: top;
    }
    #frame:is([data-look='rail'], [data-look='list']) {
      flex-direction: column;
    }
    #frame:is([data-look='rail'], [data-look='list']) > [name='start'] {
      padding-top: var(--_top);
    }
    #frame:is([data-look='rail'], [data-look='list']) > [name='end'] {
      padding-bottom: var(--_bottom);
    }
    slot {
      flex: none;
      flex-direction: inherit;
      align-items: center;
    }
    .unseen {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    [part='list'] {
      flex: auto;
      display: flex;
      overflow: auto;
      scrollbar-width: none;
    }
    button {
      position: relative;
      display: flex;
      align-items: center;
      justify-content: center;
      gap: 0.5rem;
      min-height: 3rem;
      font-weight: 500;
      white-space: nowrap;
    }
    [part~='current'] {
      color: var(--_accent);
    }
    [part='icon'] {
      display: grid;
      place-items: center;
      font-size: 1.25rem;
      line-height: 1.5rem;
    }
    [part='icon'] > * {
      width: 1.5rem;
      height: 1.5rem;
    }
    i {
      background: currentColor;
      -webkit-mask: center / contain no-repeat;
      mask: center / contain no-repeat;
      forced-color-adjust: preserve-parent-color;
    }
    [part='badge'] {
      box-sizing: border-box;
      min-width: 1.125rem;
      padding: 0 0.3rem;
      border-radius: 1rem;
      outline: 1px solid transparent;
      background: var(--_accent);
      color: var(--_stack-canvas);
      font-size: 0.6875rem;
      font-weight: 600;
      line-height: 1.125rem;
      text-align: center;
    }
    [part='badge'].dot {
      min-width: 0.5rem;
      height: 0.5rem;
      padding: 0;
    }

    .tabs,
    [data-look='tabs'] > slot {
      box-shadow: inset 0 -1px var(--_line);
    }
    .tabs button {
      flex: 1 0 auto;
      padding: 0 1rem;
    }
    .tabs [part~='current'] {
      box-shadow: inset 0 -3px;
    }

    .bar,
    [data-look='bar'] > slot {
      border-top: 1px solid var(--_line);
    }
    .rail {
      flex-direction: column;
      width: 5.5rem;
      padding: 0.5rem 0;
      border-inline-end: 1px solid var(--_line);
    }
    [data-look='rail'] {
      width: fit-content;
    }
    [data-look='rail'] > slot {
      border-inline-end: 1px solid var(--_line);
    }
    [data-look='list'] > slot {
      align-items: stretch;
    }
    :is(.bar, .rail) button {
      flex: none;
      flex-direction: column;
      gap: 0.125rem;
      padding: 0.5rem 0.25rem;
      font-size: 0.75rem;
    }
    .bar[part] button {
      flex: 1;
    }
    :is(.bar, .rail) [part='icon'] {
      padding: 0.2rem 1rem;
      border-radius: 1rem;
    }
    :is(.bar, .rail) [part~='current'] [part='icon'],
    .list [part~='current'] {
      background-color: var(--_tint);
    }
    :is(.bar, .rail) [part='badge'] {
      position: absolute;
      top: 0.3rem;
      inset-inline-start: calc(50% + 0.4rem);
    }
    :is(.bar, .rail) .unseen + [part='badge'] {
      top: calc(50% - 1rem);
    }

    .list {
      flex-direction: column;
      padding: 0.5rem;
    }
    .list button {
      flex: none;
      gap: 0.875rem;
      padding: 0 1rem;
      border-radius: 0.75rem;
    }
    .list [part='label'] {
      flex: 1;
      overflow: hidden;
      text-overflow: ellipsis;
    }
    [part='heading'] {
      padding: 1rem 1rem 0.375rem;
      font-size: 0.8125rem;
      font-weight: 600;
      opacity: 0.75;
    }
    hr {
      margin: 0.5rem 1rem;
      border: 0;
      border-top: 1px solid var(--_line);
    }

    @media (forced-colors: active) {
      [part='badge'] {
        background: Canvas;
        color: CanvasText;
      }
      [part='badge'].dot {
        background: Highlight;
      }
      [part~='current'] [part='label'] {
        text-decoration: underline 2px;
      }
    }
  `,
];
