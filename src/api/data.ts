import type { Lyrics, Wine } from './contract';

// Every wine and song here is made up.
const CELLAR: [
  name: string,
  grape: string,
  colour: Wine['colour'],
  year: number,
  bottles: number,
][] = [
  ['Heron Hollow', 'Pinot Noir', 'red', 2019, 24],
  ['Salt & Slate', 'Riesling', 'white', 2022, 18],
  ['Late Orchard', 'Grenache', 'rosé', 2024, 3],
  ['Old Signal Box', 'Syrah', 'red', 2018, 12],
  ['Paper Lantern', 'Chardonnay', 'white', 2021, 30],
  ['Three Crows', 'Merlot', 'red', 2020, 9],
  ['North Stair', 'Riesling', 'white', 2023, 5],
  ['Copper Kettle', 'Syrah', 'red', 2017, 15],
  ['Low Tide', 'Albariño', 'white', 2024, 36],
  ['Foxglove Lane', 'Pinot Noir', 'rosé', 2023, 21],
  ['The Long Table', 'Tempranillo', 'red', 2016, 2],
  ['Chalk Dust', 'Chardonnay', 'white', 2020, 27],
  ['Ember Row', 'Grenache', 'red', 2021, 11],
  ['Quiet Bell', 'Pinot Noir', 'red', 2022, 42],
];

export function takeStock(): Wine[] {
  return CELLAR.map(([name, grape, colour, year, bottles], index) => ({
    id: index + 1,
    name,
    grape,
    colour,
    year,
    bottles,
  }));
}

export const LYRICS = new Map<string, Lyrics>([
  [
    'spinner-blues',
    {
      lines: [
        'I asked the server for the time of day,',
        'it drew a little circle and it rolled away.',
        'Round and round on a Tuesday night,',
        'nothing on the page but a ring of light.',
      ],
    },
  ],
  [
    'keep-the-rows',
    {
      lines: [
        'The line went dead at a quarter to four,',
        'but I still have the list that I had before.',
        'Keep the rows, love, leave them be,',
        'try again and come back to me.',
      ],
    },
  ],
  ['cellar-waltz', { lines: [] }],
]);
