export type IslandName =
  'HeaderTools' | 'PageWidget' | 'PagePasteBox' | 'ExercisePage' | 'ExerciseList' | 'Workbench' | 'Embed';

/** What a page tells its script about one interactive part. */
export interface IslandData {
  name: IslandName;
  props: object;
  /** Panels that were prerendered, and so must have arrived before the island can wake. */
  panels?: { topic: string; ids?: string[] };
}
