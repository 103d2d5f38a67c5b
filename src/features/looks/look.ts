import type { CSSResult } from '@lit/reactive-element';
import type { PresetName } from '../../api/transitions.js';
import type { Poses } from '../../dom/registry.js';

/** A platform's motion and shapes. */
export interface Look {
  poses: Partial<Record<PresetName, Poses>>;
  /** By tag. The rules go into each such element's shadow root. */
  styles: Partial<Record<string, CSSResult>>;
}
