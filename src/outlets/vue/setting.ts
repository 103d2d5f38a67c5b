import type { InjectionKey, VNode } from 'vue';
import type { RouteLocationNormalizedLoaded as Location } from 'vue-router';
import type { OutletState } from '../pages.js';

/** What a framework on top of vue-router does in its own way, for the outlet just inside it. */
export interface Setting {
  /** In the place of `<RouterView>`. The page slides in when it calls `onReady`. */
  view(props: { route: Location; name?: string; key?: number }, onReady: () => void): VNode;
  /** Called when the router has gone back to a page that it need not render again. */
  onReturn(): void;
  /** Whether another outlet is about to take the place of this one, for `location`. */
  isReplacedFor(location: Location): boolean;
  /** The pages that such an outlet has left for the next, and the location that it left at. */
  readonly legacy: { state?: OutletState<Location>; location?: Location };
}

export const SETTING: InjectionKey<Setting | undefined> = Symbol('setting');
