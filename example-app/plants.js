import { setTimeout as sleep } from 'node:timers/promises';

/** Stands in for a warehouse's API, which takes a while to answer. */
export const stockOf = (slug) => sleep(20, slug.length * 3);

/** The same for a stocktaking, which reports one plant after another. */
export async function* takeStock() {
  for (const plant of plants) yield { plant, count: await sleep(250, stockOf(plant.slug)) };
}

/** Stands in for a database. `look` is what `views/partials/drawing` draws. */
export const plants = [
  {
    slug: 'snake-plant',
    name: 'Snake plant',
    latin: 'Dracaena trifasciata',
    summary: 'Stands tall in a dim hallway, and forgives a month of neglect.',
    light: 'Shade',
    water: 'Every 3 weeks',
    height: 'Up to 90 cm',
    isEasy: true,
    tips: [
      'Let the soil dry out completely.',
      'Water around the leaves, never into them.',
      'Repot when the pot bulges.',
    ],
    look: { leaves: 5, spread: 44, length: 92, width: 13, green: '#3f7d58', ground: '#e6efe0' },
  },
  {
    slug: 'boston-fern',
    name: 'Boston fern',
    latin: 'Nephrolepis exaltata',
    summary: 'A fountain of fronds that would like to live in your bathroom.',
    light: 'Part shade',
    water: 'Twice a week',
    height: 'Up to 70 cm',
    isEasy: false,
    tips: ['Keep the soil damp.', 'Stand it well away from radiators.', 'Cut brown fronds at the base.'],
    look: { leaves: 13, spread: 170, length: 74, width: 9, green: '#5c9e4a', ground: '#eef2d9' },
  },
  {
    slug: 'aloe',
    name: 'Aloe',
    latin: 'Aloe vera',
    summary: 'Stores its own water, and asks only for the sunniest sill.',
    light: 'Sun',
    water: 'Every 3 weeks',
    height: 'Up to 60 cm',
    isEasy: true,
    tips: ['Use gritty soil.', 'Hardly water it in winter.', 'Pot up the pups that grow at its foot.'],
    look: { leaves: 7, spread: 110, length: 68, width: 15, green: '#5fa38f', ground: '#fbeedb' },
  },
  {
    slug: 'peace-lily',
    name: 'Peace lily',
    latin: 'Spathiphyllum wallisii',
    summary: 'Faints when it is thirsty, and is up again within hours.',
    light: 'Shade',
    water: 'Once a week',
    height: 'Up to 65 cm',
    isEasy: true,
    tips: ['Water it when the leaves begin to droop.', 'Wipe the dust off now and then.', 'Keep it away from pets.'],
    look: { leaves: 5, spread: 116, length: 78, width: 28, green: '#2f6b4f', ground: '#e2edf0' },
  },
  {
    slug: 'spider-plant',
    name: 'Spider plant',
    latin: 'Chlorophytum comosum',
    summary: 'Grows enough babies to supply everyone you know.',
    light: 'Part shade',
    water: 'Once a week',
    height: 'Up to 40 cm',
    isEasy: true,
    tips: ['Rainwater keeps the tips green.', 'Root the babies in a glass.', 'Hang it where it can trail.'],
    look: { leaves: 11, spread: 176, length: 70, width: 6, green: '#7aab48', ground: '#f6e7e1' },
  },
  {
    slug: 'rattlesnake-plant',
    name: 'Rattlesnake plant',
    latin: 'Goeppertia insignis',
    summary: 'Raises its leaves at dusk, and has opinions about tap water.',
    light: 'Part shade',
    water: 'Twice a week',
    height: 'Up to 75 cm',
    isEasy: false,
    tips: ['Give it soft, lukewarm water.', 'Keep it out of draughts.', 'Direct sun fades the pattern.'],
    look: { leaves: 7, spread: 88, length: 86, width: 19, green: '#4b7f6b', ground: '#ece5f1' },
  },
];
