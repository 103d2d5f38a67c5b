// Next is too large to install for its types, and it has none for most of what the outlet needs.

declare module 'next/navigation.js' {
  export function usePathname(): string;
}
declare module 'next/dist/client/../shared/lib/app-router-context.shared-runtime' {}
declare module 'next/dist/client/../shared/lib/hooks-client-context.shared-runtime' {}
declare module 'next/dist/client/components/app-router-instance.js' {}
declare module 'next/dist/client/components/layout-router.js' {
  const LayoutRouter: unknown;
  export default LayoutRouter;
}
