export type Problem =
  "wrongFile" | "zipFile" | "htmlFile" | "empty" | "unknownName" | "private" | "busy" | "down";

/** Why a source gave nothing. The page has plain words for each kind. */
export class SourceProblem extends Error {
  constructor(readonly kind: Problem) {
    super(kind);
  }
}
