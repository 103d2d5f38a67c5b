import { error } from '@sveltejs/kit';

export function load({ params }) {
  if (params.id === '0') error(404, 'No such order');
  return { goods: `${params.id * 10} bulbs` };
}
