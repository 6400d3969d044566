import { Hippo } from "../art/Hippo.tsx";
import { PICTURES } from "../art/pictures.ts";
import { Button } from "../parts/Button.tsx";
import { Screen } from "../parts/Screen.tsx";
import type { Trouble } from "../session/trouble.ts";
import { words } from "../words.ts";

const WORTH_RETRYING: Trouble[] = ["replaced", "session-full", "server-full", "refused"];

export function Looking({ slow, onHome }: { slow: boolean; onHome: () => void }) {
  return (
    <Screen kind="centred" title={words.join.looking}>
      <div class="portrait">
        <Hippo color="blue" />
      </div>
      <p role="status">{slow && words.link.slow}</p>
      {slow && (
        <Button picture={PICTURES.home} onPress={onHome}>
          {words.trouble.home}
        </Button>
      )}
    </Screen>
  );
}

export function InTrouble({
  trouble,
  onRetry,
  onHome,
}: {
  trouble: Trouble;
  onRetry?: () => void;
  onHome: () => void;
}) {
  const { title, help } = words.trouble.reasons[trouble];
  return (
    <Screen kind="centred" title={title}>
      <div class="portrait">
        <Hippo color="purple" mood="sad" />
      </div>
      <p>{help}</p>
      <div class="buttons">
        {onRetry && WORTH_RETRYING.includes(trouble) && (
          <Button kind="go big" sign="play" onPress={onRetry}>
            {trouble === "replaced" ? words.trouble.playHere : words.trouble.retry}
          </Button>
        )}
        <Button kind="big" picture={PICTURES.home} onPress={onHome}>
          {trouble === "wrong-code" ? words.trouble.retype : words.trouble.home}
        </Button>
      </div>
    </Screen>
  );
}
