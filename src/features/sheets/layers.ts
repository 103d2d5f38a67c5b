import { indexOf } from '../../api/attributes.js';
import type { Stack } from '../../api/views.js';
import { roleOf } from '../../display/slots.js';
import { isStanding, type Frame, type Layer } from './frame.js';
import { isModal, modalFromOf } from './settings.js';

export interface Scene {
  stack: Stack;
  isSeen: boolean;
  isMoving: boolean;
  /** That of the page beneath the frames. */
  pageIndex: number;
}

interface Place {
  layer: Layer;
  isInStack: boolean;
}

function layerOf({ item, slot }: Frame, { stack, isSeen, isMoving, pageIndex }: Scene): Layer {
  const role = roleOf(slot);
  if (role === 'leaving') return isSeen && isMoving ? 'passing' : 'hidden';
  // One that asks to stay painted may be beneath a page.
  if (role === 'covered' || !(indexOf(item) > pageIndex)) return 'hidden';
  return isModal(item, stack) ? 'modal' : 'modeless';
}

/** `frames` has the lowest first. */
function placesOf(frames: Frame[], scene: Scene): Map<Frame, Place> {
  const places = new Map<Frame, Place>();
  /** Once one is in the top layer, all later ones have to be. */
  let isAnyOnTop = false;
  for (const frame of frames) {
    const layer = layerOf(frame, scene);
    const asksToStay = !!frame.sheet && modalFromOf(frame.item, scene.stack) > 0;
    const isInStack: boolean = isStanding(layer) ? asksToStay && !isAnyOnTop : frame.isInStack;
    const isOnTop: boolean = layer === 'modal' || (layer === 'modeless' && !isInStack);
    // One that is not on top is hidden along with its stack.
    const isHidden = isOnTop ? !scene.isSeen : !scene.stack.isConnected;
    places.set(frame, { layer: isHidden ? 'hidden' : layer, isInStack });
    isAnyOnTop ||= isOnTop;
  }
  return places;
}

/** Gives each of a stack's frames its layer, and keeps them in the order of their items. */
export class Layers {
  /** Lowest first. */
  #standing: Frame[] = [];

  arrange(all: Frame[], scene: Scene): void {
    const frames = all.toSorted((a, b) => indexOf(a.item) - indexOf(b.item));
    const places = placesOf(frames, scene);
    const place = (frame: Frame, raises = false) => {
      const { layer, isInStack } = places.get(frame)!;
      return frame.setLayer(layer, raises, isInStack);
    };
    // From the top down, so that each gives focus back to a place that can take it.
    const risen = frames
      .toReversed()
      .filter((frame) => places.get(frame)!.layer !== 'modal' && place(frame));
    const standing = frames.filter((frame) => isStanding(places.get(frame)!.layer));
    let raises = false;
    for (const frame of frames) {
      // The top layer keeps the order in which they were opened, and the items may have been moved.
      raises ||= standing.indexOf(frame) > this.#standing.indexOf(frame);
      raises = place(frame, raises) || raises || risen.includes(frame);
    }
    this.#standing = standing;
  }
}
