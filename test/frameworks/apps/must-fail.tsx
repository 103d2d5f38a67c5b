import type {} from 'stack-view-element/react';

export const elements = [
  <stack-view
    keep-alive="3"
    transition="fade"
    allowedOrigins={[]}
    onremoved={({ item }) => item.id}
  />,
  // @ts-expect-error no such preset
  <stack-view transition="spin" />,
  // @ts-expect-error not a number
  <swipe-view currentIndex="first" />,
  // @ts-expect-error not in this event
  <switch-view onindexchange={({ depth }) => depth} />,
];
