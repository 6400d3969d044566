import { chooseLanguage, language, languages } from "../loading/language.ts";
import { Button } from "../parts/Button.tsx";
import { Field } from "../parts/fields.tsx";
import { t } from "../texts.ts";

/** Each language is named in itself, for somebody who cannot read the page. */
export function LanguageChoice() {
  const ownName = (tag: string) => new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag;
  return (
    <Field label={t("access.language")}>
      {languages.map((tag) => (
        <Button key={tag} pressed={tag === language} onPress={() => chooseLanguage(tag)}>
          <span lang={tag} translate={false}>
            {ownName(tag).replace(/^./, (first) => first.toLocaleUpperCase(tag))}
          </span>
        </Button>
      ))}
    </Field>
  );
}
