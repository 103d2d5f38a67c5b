import { define } from '../elements/define.js';
import { StackRoute } from '../elements/stack-route.js';
import { StackRouter } from '../elements/stack-router.js';

define('stack-route', StackRoute);
define('stack-router', StackRouter);

export type { StackEventMap } from '../elements/event-maps.js';
export { StackRoute, StackRouter };
export { QueryChangeEvent } from '../api/events.js';
export { BeforeNavigateEvent, NotFoundEvent } from '../router/events.js';
export type { Route, RoutePage, RouteProperties } from '../router/route-table.js';

declare global {
  interface HTMLElementTagNameMap {
    'stack-route': StackRoute;
    'stack-router': StackRouter;
  }
}
