// React Router, as it might be one day.
export * from 'react-router-8';
export const UNSAFE_NavigationContext = undefined;
