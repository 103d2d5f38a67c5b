'use server';

import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';

export async function requireUser(params) {
  const { shape, mode } = await params;
  return ((await cookies()).get('user')?.value ?? 'Ada') || redirect(`/${shape}/${mode}/login`);
}

export async function signOut({ shape, mode }) {
  (await cookies()).set('user', '');
  redirect(`/${shape}/${mode}/login`);
}
