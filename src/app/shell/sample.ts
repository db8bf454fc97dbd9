import type { Wine } from '../../api/contract';

/** What the skeletons are drawn with. Only its shape shows. */
export function sampleWine(id: number): Wine {
  const name = ['Some vineyard', 'A longer vineyard', 'A cellar'][id % 3];
  return { id, name, grape: 'Some grape', colour: 'red', year: 2000, bottles: 10 };
}
