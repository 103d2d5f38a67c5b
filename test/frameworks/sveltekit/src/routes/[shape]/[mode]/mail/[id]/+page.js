import { redirect } from '@sveltejs/kit';
import { baseOf, session } from '../../../../../setting.js';

export const load = ({ params }) => ({
  id: params.id,
  user: session.user ?? redirect(303, `${baseOf(params)}/login`),
});
