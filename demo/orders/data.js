// Sample data.

export const parts = [
  {
    id: 'hub',
    name: 'Rear hub',
    detail: '32 holes, 142 mm',
    price: 84,
    hue: 200,
    stock: [2, 0, 1],
  },
  {
    id: 'rim',
    name: 'Touring rim',
    detail: '622 × 21 mm',
    price: 46,
    hue: 160,
    stock: [18, 7, 30],
  },
  {
    id: 'chain',
    name: 'Chain',
    detail: '11 speeds, 116 links',
    price: 27,
    hue: 25,
    stock: [64, 12, 90],
  },
  {
    id: 'saddle',
    name: 'Saddle',
    detail: 'Leather, brown',
    price: 95,
    hue: 320,
    stock: [5, 3, 11],
  },
];

export const stores = ['Workshop', 'Shop floor', 'Warehouse'];

export const carriers = [
  { id: 'Post', detail: 'Three to five days' },
  { id: 'Courier', detail: 'Next day' },
  { id: 'Pick-up', detail: 'From the workshop' },
];

export const states = ['New', 'Packing', 'Ready', 'Sent'].map((id) => ({ id }));

/** Each refresh brings one of these, until they run out. */
export const incoming = [
  { customer: 'Canal Couriers', note: 'For the blue cargo bike.', parts: ['chain'] },
  { customer: 'Moorland Tours', note: 'No hurry.', parts: ['rim', 'saddle'] },
  { customer: 'School Bike Club', note: 'Ask for the caretaker.', parts: ['hub', 'chain'] },
];

export const orders = [
  {
    id: '1042',
    customer: 'Harbour Cycles',
    note: 'Leave at the side door.',
    carrier: 'Post',
    state: 'Packing',
    hue: 243,
    parts: ['hub', 'rim', 'chain'],
  },
  {
    id: '1043',
    customer: 'Hilltop Hire',
    note: 'Needed before the weekend.',
    carrier: 'Courier',
    state: 'New',
    hue: 160,
    parts: ['chain', 'saddle'],
  },
  {
    id: '1044',
    customer: 'Velodrome Shop',
    note: 'Call on arrival.',
    carrier: 'Post',
    state: 'New',
    hue: 10,
    parts: ['rim'],
  },
  {
    id: '1045',
    customer: 'Cargo Co-op',
    note: 'Second of two boxes.',
    carrier: 'Pick-up',
    state: 'Ready',
    hue: 300,
    parts: ['hub', 'saddle'],
  },
];
