import type { ComponentChildren } from "preact";
import { Avatar } from "../../../../web/art/Avatar.tsx";
import { Name } from "../../../../web/parts/Name.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { t } from "../texts.ts";
import { personNamed, type InGuessSession } from "../view.ts";
import { showAnswer } from "../words.ts";

type Named = InGuessSession & { name: string };

export function FaceOf({ session, view, name }: Named) {
  const { color, face } = personNamed(view, name);
  return <Avatar card={session.card} color={color} face={face} />;
}

export function Portrait({ children, ...person }: Named & { children?: ComponentChildren }) {
  return (
    <span class="guess-portrait">
      <FaceOf {...person} />
      <Name>{person.name}</Name>
      {children}
    </span>
  );
}

/** Small faces, which arrive one after the other. */
export function Faces({ names, ...inSession }: InGuessSession & { names: string[] }) {
  return (
    <span class="guess-faces">
      {names.map((name, index) => (
        <span key={name} role="img" aria-label={name} style={{ "--turn": index / names.length }}>
          <FaceOf {...inSession} name={name} />
        </span>
      ))}
    </span>
  );
}

export function Answer({ view, text }: Pick<InGuessSession, "view"> & { text: string | undefined }) {
  if (!text) return null;
  const { label, picture } = showAnswer(view, text);
  return (
    <span class="guess-answer">
      <WordPicture picture={picture} />
      <bdi>{label}</bdi>
    </span>
  );
}

export function Gain({ points }: { points: number }) {
  if (points === 0) return null;
  return (
    <b class="guess-gain" dir="ltr">
      {t("gain", { points })}
    </b>
  );
}

/** The styles size faces by how many must fit. */
export function crowdOf(count: number): "few" | "some" | "many" {
  return count <= 6 ? "few" : count <= 15 ? "some" : "many";
}
