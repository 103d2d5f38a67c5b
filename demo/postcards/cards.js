// Places that do not exist.
const all = [
  ['First light', 'Peaks', [265, 25], 262, 'Up at four for ten minutes of pink snow.'],
  ['Salt road', 'Dunes', [205, 42], 16, 'The wind had swept our tracks away by lunch.'],
  ['Low tide', 'Coast', [200, 170], 188, 'Walked out to the island and only just made it back.'],
  ['Owl wood', 'Forest', [240, 200], 190, 'Heard three. Saw none.', true],
  ['Ember bay', 'Coast', [330, 35], 300, 'The whole harbour stopped to watch.'],
  [
    'Fern valley',
    'Forest',
    [190, 70],
    130,
    'It rained all morning, and then it smelled wonderful.',
  ],
  ['Cold pass', 'Peaks', [235, 280], 232, 'More stars than sky. The tea froze.', true],
  ['Rose sands', 'Dunes', [280, 15], 340, 'Sand in the bread, the boots and the camera.'],
  ['Blue ridge', 'Peaks', [208, 190], 208, 'Every top had another one behind it.'],
  ['Night ferry', 'Coast', [250, 215], 222, 'Slept on deck, under a borrowed coat.', true],
  ['Larch hill', 'Forest', [25, 48], 8, 'The one week of the year when it all turns.'],
  ['Moon camp', 'Dunes', [255, 320], 275, 'Bright enough to read by.', true],
  ['Heather top', 'Peaks', [190, 330], 300, 'Purple as far as the eye could see.'],
  ['Gull point', 'Coast', [210, 45], 170, 'One of them took my sandwich.'],
  ['Fox hollow', 'Forest', [270, 310], 260, 'Two eyes at the edge of the torchlight.', true],
].map(([name, kind, sky, land, note, isNight], index) => ({
  id: index + 1,
  name,
  kind,
  sky,
  land,
  note,
  isNight,
  isStarred: index % 4 === 0,
}));

/** Each refresh brings one of the `incoming`, until they run out. */
export const [cards, incoming] = [all.slice(0, 12), all.slice(12)];
