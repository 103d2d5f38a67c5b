import { Suspense, type ReactNode } from 'react';
import '../../own-router.css';
import { Stack } from './stack';
import { Toolbar } from './toolbar';

export const metadata = { title: 'Orders', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="app">
        <Toolbar />
        <Suspense>
          <Stack>{children}</Stack>
        </Suspense>
      </body>
    </html>
  );
}
