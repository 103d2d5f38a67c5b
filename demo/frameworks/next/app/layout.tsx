import { Suspense, type ReactNode } from 'react';
import 'stack-view-element/dist/stack-view.css';
import { StackOutlet } from 'stack-view-element/next';
import './globals.css';
import { Toolbar } from './toolbar';

export const metadata = { title: 'Orders', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="app">
        <Toolbar />
        <Suspense>
          <StackOutlet id="stack" swipe-back>
            {children}
          </StackOutlet>
        </Suspense>
      </body>
    </html>
  );
}
