// Nuxt makes these modules while it builds an app.

declare module '#app' {
  import type { Router } from 'vue-router';

  export function useNuxtApp(): { callHook(name: string): unknown; _route: { sync?(): void } };
  export function useRouter(): Router;
  export function navigateTo(...args: unknown[]): unknown;
}
declare module '#app/components/injections' {}
declare module '#components' {
  import type { Component } from 'vue';

  export const NuxtPage: Component;
}
