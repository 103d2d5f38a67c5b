import { redirect } from '@sveltejs/kit';
import { baseOf, session } from '../../../../setting.js';

export function load({ params }) {
  session.user = null;
  redirect(303, `${baseOf(params)}/login`);
}
