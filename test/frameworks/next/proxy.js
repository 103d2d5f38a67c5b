import { NextResponse } from 'next/server';

export const config = { matcher: '/:shape/:mode/leave' };

export const proxy = ({ url }) => NextResponse.redirect(new URL('login', url));
