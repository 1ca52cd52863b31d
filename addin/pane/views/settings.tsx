import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readAddress } from "../../../client/address";
import { t } from "../../language/language";
import type { Settings } from "../../settings";
import { recalculateAll } from "../../sheets/recalculation";
import { useAction } from "../action";
import { usePane } from "../context";

export function SettingsView(): JSX.Element {
  const { settings, saveSettings, isInExcel } = usePane();
  const [address, setAddress] = useState(settings.address);
  const [key, setKey] = useState(settings.key);
  const { run, outcome } = useAction();

  async function save(change: Partial<Settings>): Promise<string> {
    await saveSettings({ ...settings, ...change }).catch(() => {
      throw new Error(t("In use now, but it could not be stored for next time."));
    });
    const affectsFormulas = "key" in change || "isLocalOnly" in change;
    if (!isInExcel || !affectsFormulas) return t("Saved.");
    return recalculateAll().then(
      () => t("Saved."),
      () => t("Saved, but Excel did not recalculate. Press Ctrl+Alt+F9."),
    );
  }

  async function saveEndpoint(): Promise<string> {
    const checked = readAddress(address.trim() || location.origin);
    if (checked === undefined) {
      throw new Error(t("The address must start with https://, or http:// on this computer."));
    }
    if (!/^[!-~]*$/.test(key.trim())) {
      throw new Error(t("The key has characters that no key has. Paste it again."));
    }
    setAddress(checked);
    return save({ address: checked, key: key.trim() });
  }

  const choice = (name: "language" | "theme", label: string, values: object): JSX.Element => (
    <div class="field">
      <label for={name}>{label}</label>
      <select
        id={name}
        value={settings[name]}
        onChange={({ currentTarget }) =>
          run(async () => void (await save({ [name]: currentTarget.value })))
        }
      >
        {Object.entries({ auto: t("Automatic"), ...values }).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );

  return (
    <form
      class="narrow"
      onSubmit={(event) => {
        event.preventDefault();
        run(saveEndpoint);
      }}
    >
      <h2 tabIndex={-1}>{t("Settings")}</h2>
      {choice("language", t("Language"), { en: "English", ja: "日本語" })}
      {choice("theme", t("Theme"), { light: t("Light"), dark: t("Dark") })}

      <h3>{t("Where worksheet formulas run")}</h3>
      <div class="field">
        <label class="switch">
          <input
            type="checkbox"
            checked={settings.isLocalOnly}
            // At once, whatever else is under way: a ticked box must never sit above data being sent.
            onChange={({ currentTarget }) => {
              const saving = save({ isLocalOnly: currentTarget.checked });
              run(() => saving);
            }}
          />
          {t("This computer only")}
        </label>
        <p class="hint">
          {t(
            "Otherwise a formula sends the cells that it refers to, and nothing else, to the API. Formulas that read a fitted model always run here.",
          )}
        </p>
      </div>
      <div class="field">
        <label for="address">{t("API address")}</label>
        <input
          id="address"
          type="text"
          spellcheck={false}
          value={address}
          onInput={({ currentTarget }) => setAddress(currentTarget.value)}
        />
      </div>
      <div class="field">
        <label for="key">{t("API key")}</label>
        <input
          id="key"
          type="password"
          autocomplete="off"
          value={key}
          onInput={({ currentTarget }) => setKey(currentTarget.value)}
        />
        <p class="hint">{t("The key stays on this computer. It is never put in a workbook.")}</p>
      </div>
      <button type="submit" class="primary">
        {t("Save")}
      </button>
      {outcome}
      <p>
        <a href="api/v1/docs" target="_blank" rel="noopener">
          {t("The API, for other tools")}
        </a>
      </p>
    </form>
  );
}
