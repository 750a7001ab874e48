/** A run of text, marked if it is what was searched for. */
export interface Piece {
  text: string;
  isMatch: boolean;
}

/** A place on the site that answers a query. */
export interface Hit {
  /** The page, or the kind of result, that it is listed under. */
  group: string;
  title: string;
  /** From the site's root, with its anchor. */
  path: string;
  excerpt: Piece[];
}
