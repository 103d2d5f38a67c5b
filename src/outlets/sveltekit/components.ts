/** The components are shipped as source, which the app's own build compiles. This gives them their types. */

import type { Component, Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { StackView } from '../../elements/stack-view.js';
import type { OutletProps } from './routing.js';
import Outlet from './StackOutlet.svelte';
import Tools from './StackTools.svelte';

export type StackOutletProps = OutletProps &
  HTMLAttributes<StackView> & { children: Snippet; [attribute: string]: unknown };

/** Around the `children` of a layout: shows its routes as the pages of a `<stack-view>`. */
export const StackOutlet: Component<StackOutletProps> = Outlet;

/** Shows its children in a `<stack-toolbar>` while the page around it is current. */
export const StackTools: Component<{ children: Snippet }> = Tools;
