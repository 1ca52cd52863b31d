/** The app's address from what a user typed, or undefined if data could not be sent there safely. */
export function readAddress(text: string): string | undefined {
  try {
    const url = new URL(text.trim());
    const isLoopback = ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname);
    if (url.protocol !== "https:" && !(url.protocol === "http:" && isLoopback)) return undefined;
    return url.origin + url.pathname.replace(/(\/api(\/v1.*)?)?\/*$/, "");
  } catch {
    return undefined;
  }
}

export const ADDRESS_RULE = "The address must start with https://, or http:// on this computer.";
