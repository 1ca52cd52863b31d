import { readAddress } from "../../client/address";
import type { Settings } from "../settings";
import { byId } from "./elements";

export function showSettings(current: Settings, save: (changed: Settings) => Promise<void>): void {
  const address = byId<HTMLInputElement>("address");
  const key = byId<HTMLInputElement>("key");
  const localOnly = byId<HTMLInputElement>("local-only");
  const outcome = byId("saved");
  let saved = current;

  function commit(changed: Settings): void {
    saved = changed;
    save(changed).then(
      () => (outcome.textContent = "Saved. Recalculate to update cells with errors."),
      () => (outcome.textContent = "In use now, but it could not be stored for next time."),
    );
  }

  address.value = current.address;
  key.value = current.key;
  localOnly.checked = current.isLocalOnly;
  byId<HTMLFieldSetElement>("settings-fields").disabled = false;

  // This takes effect at once: a ticked box must never sit above data that is still being sent.
  localOnly.addEventListener("change", () => commit({ ...saved, isLocalOnly: localOnly.checked }));

  byId("settings").addEventListener("submit", (event) => {
    event.preventDefault();
    const checkedAddress = readAddress(address.value);
    if (checkedAddress === undefined) {
      outcome.textContent = "The address must start with https://, or http:// on this computer.";
    } else if (!/^[!-~]*$/.test(key.value.trim())) {
      outcome.textContent = "The key has characters that no key has. Paste it again.";
    } else {
      address.value = checkedAddress;
      commit({ ...saved, address: checkedAddress, key: key.value.trim() });
    }
  });
}
