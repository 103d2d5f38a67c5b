import type {
  BeforeBackEvent,
  LifecycleEvent,
  LifecycleType,
  PageLoadEvent,
  QueryChangeEvent,
  StackChangeEvent,
} from '../api/events.js';
import type { LoadErrorEvent } from '../fetching/failure.js';
import type { RefreshEvent } from '../features/refresh/events.js';
import type { DetentChangeEvent } from '../features/sheets/events.js';
import type { BoundaryEvent, ChooseEvent, IndexChangeEvent } from '../paged/events.js';
import type { BeforeNavigateEvent, NotFoundEvent } from '../router/events.js';

/** The types of our events. Any element can be a page, so they are declared for all elements. */
export interface StackEventMap extends Record<LifecycleType, LifecycleEvent> {
  beforeback: BeforeBackEvent;
  stackchange: StackChangeEvent;
  busychange: Event;
  loaderror: LoadErrorEvent;
  backatroot: Event;
  beforenavigate: BeforeNavigateEvent;
  querychange: QueryChangeEvent;
  detentchange: DetentChangeEvent;
  refresh: RefreshEvent;
  pageload: PageLoadEvent;
  notfound: NotFoundEvent;
  beforechange: IndexChangeEvent;
  indexchange: IndexChangeEvent;
  boundary: BoundaryEvent;
  choose: ChooseEvent;
  openchange: Event;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's map
  interface HTMLElementEventMap extends StackEventMap {}
}
