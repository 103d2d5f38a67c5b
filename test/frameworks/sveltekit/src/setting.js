import { page } from '$app/state';
import { useStackPage } from 'stack-view-element/sveltekit';
import { writable } from 'svelte/store';

export const log = [];
export const session = { user: 'Ada', saved: 0, hold: true };
export const caption = writable('');

export const baseOf = ({ shape, mode } = page.params) => `/${shape}/${mode}`;
export const isPlain = () => page.params.mode === 'plain';
export const setPage = (options) => isPlain() || useStackPage(options);
