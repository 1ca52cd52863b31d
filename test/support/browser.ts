import { chromium } from "playwright-core";
import { inject } from "vitest";

/** With CHROMIUM unset, systems other than Linux use the installed Chrome. */
export function launchBrowser() {
  const executablePath = inject("browserPath");
  return chromium.launch(executablePath ? { executablePath } : { channel: "chrome" });
}
