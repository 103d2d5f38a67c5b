// SvelteKit makes the first three while it builds an app. Svelte's own types come only with its compiler.

declare module '$app/navigation' {
  export interface Target {
    url: URL;
    params: Record<string, string | undefined> | null;
    route: { id: string | null };
  }
  type Listen = (
    listener: (navigation: { type: string; to: Target | null; shallow?: boolean }) => void,
  ) => void;
  export const beforeNavigate: Listen, onNavigate: Listen, afterNavigate: Listen;
  export function goto(href: string, options: Record<string, boolean>): Promise<void>;
}
declare module '$app/paths' {
  export function resolve(path: string): string;
}
declare module '$app/state' {
  export const page: import('$app/navigation').Target & { state: object };
}
declare module 'svelte' {
  export type Snippet = () => unknown;
  export type Component<Props> = (internals: unknown, props: Props) => unknown;
  export function getContext<Value>(key: unknown): Value | undefined;
  export function setContext(key: unknown, value: unknown): void;
  export function onMount(start: () => () => void): void;
}
declare module 'svelte/elements' {
  export type HTMLAttributes<Target> = { [name: string]: unknown; readonly target?: Target };
}
declare module 'svelte/reactivity' {
  export function createSubscriber(start: (update: () => void) => () => void): () => void;
}
declare module 'svelte/store' {
  export function toStore<Value>(get: () => Value): {
    subscribe(listener: (value: Value) => void): () => void;
  };
}
declare module '*.svelte' {
  const component: never;
  export default component;
}
