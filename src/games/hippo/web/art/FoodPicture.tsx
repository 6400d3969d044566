import { Picture } from "../../../../web/art/Picture.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { isFoodId, type WordId } from "../../vocabulary.ts";
import type { HippoView } from "../view.ts";
import { ownWord } from "../wording.ts";
import { FOOD_PICTURES } from "./pictures.ts";

/** Nothing, for a word of the class's own that has no picture. */
export function FoodPicture({ view, id }: { view: HippoView; id: WordId }) {
  const word = ownWord(view, id);
  if (word) return <WordPicture picture={word.picture} />;
  return isFoodId(id) ? <Picture src={FOOD_PICTURES[id]} /> : null;
}
