import { statusOf, withAttribute } from '../api/attributes.js';
import type { ItemEvent } from '../api/events.js';
import { matches } from '../dom/members.js';
import { searchIn } from '../dom/search.js';
import { pathFrom } from '../dom/tree.js';
import type { Belongings } from './belongings.js';
import { Held } from './held.js';
import { isAway, pagesAround } from './standing.js';

const MEDIA = 'audio,video';
const KEEPS_PLAYING = withAttribute('data-stack-keep-playing');

const held = new Held('leaving');

function pause(media: HTMLMediaElement) {
  if (media.paused || pathFrom(media).some((node) => matches(node, KEEPS_PLAYING))) return;
  media.pause();
  // It would start by itself if its page were made again.
  if (!media.autoplay) return;
  held.add(media, () => {
    const [page] = pagesAround(media);
    if (page && statusOf(page)) media.play().catch(() => {});
  });
}

function onPlay({ target }: Event) {
  if (matches(target, MEDIA) && isAway(target as Node, 'leaving'))
    pause(target as HTMLMediaElement);
}

/** A child that is popped stays in the document, where nothing else would stop it. */
function onRemoved({ item, view, currentTarget }: ItemEvent) {
  if (view !== currentTarget) return;
  for (const media of searchIn(item)<HTMLMediaElement>(MEDIA)) if (!media.paused) media.pause();
}

export const media: Belongings = {
  from: 'leaving',
  giveUp(_page, search) {
    search<HTMLMediaElement>(MEDIA).forEach(pause);
    // `play` does not leave a shadow root. Adding a listener again does nothing.
    for (const root of search.roots()) root.addEventListener('play', onPlay, true);
  },
  giveBack: (page) => held.giveBack(page),
  // Also while the view is detached.
  watch: (view) => view.addEventListener('removed', onRemoved, true),
};
