'use server';

import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { connection } from 'next/server';

export async function requireUser(params) {
  // As for a look into a database, so that Next caches no user.
  await connection();
  const { shape, mode } = await params;
  return ((await cookies()).get('user')?.value ?? 'Ada') || redirect(`/${shape}/${mode}/login`);
}

export async function signOut({ shape, mode }) {
  (await cookies()).set('user', '');
  redirect(`/${shape}/${mode}/login`);
}
