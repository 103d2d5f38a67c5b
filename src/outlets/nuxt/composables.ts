/** What the module puts in the place of Nuxt's own, which act on the router whatever page calls them. */

import { navigateTo, useRouter as useAppRouter } from '#app';
import { getCurrentInstance, inject } from 'vue';
import type { Router } from 'vue-router';
import { injectionKeys } from '../vue/internals.js';
import { PAGE } from '../vue/page.js';

const injectPage = () => (getCurrentInstance() ? inject(PAGE, undefined) : undefined);

export function useRouter(): Router {
  return injectPage() ? inject(injectionKeys().router)! : useAppRouter();
}

export function useStackNavigateTo(): (...args: unknown[]) => unknown {
  const plain = { navigateTo };
  return (injectPage()?.gate(plain, ['navigateTo']) ?? plain).navigateTo;
}
