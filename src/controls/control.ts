import type { ReactiveElement } from 'lit';
import { keepReadable } from '../dom/readable.js';
import { renewSheets } from '../dom/sheets.js';
import { announceControl } from '../plugins/controls.js';
import { whileConnected } from './while-connected.js';

/** What the toolbar, tabs, indicator and drawer all do about their styles. */
export function styleAsControl(host: ReactiveElement): void {
  whileConnected(host, (signal) => {
    renewSheets(host);
    keepReadable(host, signal);
    announceControl(host, signal);
  });
}
