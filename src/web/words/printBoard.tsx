import { render } from "preact";
import { VERBS, type DraftSet } from "../../words/wordSet.ts";
import { WordGrid } from "./WordGrid.tsx";
import { WordPicture } from "./WordPicture.tsx";

const VERB_EMOJI = { freeze: "❄️", grow: "🌱", burn: "🔥" };

function PaperBoard({ set }: { set: DraftSet }) {
  return (
    <>
      <header>
        <h1 dir="auto">{set.name}</h1>
        {VERBS.filter((verb) => set.verbs[verb]).map((verb) => (
          <span key={verb}>
            <WordPicture picture={VERB_EMOJI[verb]} />
            <bdi>{set.verbs[verb]}</bdi>
          </span>
        ))}
      </header>
      <WordGrid words={set.words}>
        {({ label, picture }) => (
          <>
            <WordPicture picture={picture} />
            <bdi>{label}</bdi>
          </>
        )}
      </WordGrid>
    </>
  );
}

/** Prints the set on one page. The sheet stays until the next press, as not every browser waits in `print`. */
export async function printBoard(set: DraftSet): Promise<void> {
  const sheet = document.createElement("div");
  sheet.className = "paper-board";
  sheet.lang = set.language;
  render(<PaperBoard set={set} />, sheet);
  await Promise.allSettled(Array.from(sheet.querySelectorAll("img"), (image) => image.decode()));
  document.body.prepend(sheet);
  addEventListener("click", () => sheet.remove(), { once: true, capture: true });
  print();
}
