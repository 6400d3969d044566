import { useMemo } from "preact/hooks";
import { MAX_LABEL_LENGTH } from "../../protocol/words.ts";
import { VERBS } from "../../words/wordSet.ts";
import { language as pageLanguage, languages } from "../loading/language.ts";
import type { Draft } from "./Draft.ts";
import { TextField } from "./inputs.tsx";
import { t } from "./texts.ts";

/** Offered after the page's own, for words from a file or a list. Most devices have a voice for each. */
const MORE_LANGUAGES = "ca cs da el eu fi fr gl he hi hu it ja ko nb nl pl pt ro ru sv th tr uk vi zh".split(
  " ",
);

/** The words' language, and the labels of the verbs. */
export function SetSpeech({ draft }: { draft: Draft }) {
  const { language, verbs } = draft.set.value;
  const options = useMemo(() => {
    const names = new Intl.DisplayNames(pageLanguage, { type: "language" });
    return [...new Set([...languages, language, ...MORE_LANGUAGES])].map((code) => (
      <option key={code} value={code}>
        {MORE_LANGUAGES.includes(code) || languages.includes(code) ? names.of(code) : code}
      </option>
    ));
  }, [language]);
  return (
    <div class="words-row">
      <label class="words-field">
        {t("language")}
        <select value={language} onChange={(event) => void draft.setLanguage(event.currentTarget.value)}>
          {options}
        </select>
      </label>
      {VERBS.map((verb) => (
        <TextField
          key={verb}
          label={t(`verbs.${verb}`)}
          value={verbs[verb]}
          maxLength={MAX_LABEL_LENGTH}
          onChange={(label) => draft.change({ verbs: { ...verbs, [verb]: label } })}
        />
      ))}
    </div>
  );
}
