import { t } from "../texts.ts";
import { SharedLink } from "./SharedLink.tsx";

export function Invitation({ code }: { code: string }) {
  return (
    <section class="card invitation">
      <h2>{t("lobby.codeIs")}</h2>
      <p class="code" dir="ltr" translate={false}>
        {Array.from(code, (letter, index) => (
          <span key={index}>{letter}</span>
        ))}
      </p>
      <SharedLink path={`join/${code}`} />
    </section>
  );
}
