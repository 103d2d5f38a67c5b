import { ItemEvent } from '../../api/events.js';

/**
 * A sheet has moved, or is moving, to another of its detents, which are the heights that it can
 * rest at.
 */
export class DetentChangeEvent extends ItemEvent {
  constructor(
    subject: Pick<ItemEvent, 'item' | 'index' | 'view'>,
    /** The index in `data-stack-detents`. */
    readonly detent: number,
    init?: EventInit,
  ) {
    super('detentchange', subject, init);
  }
}
