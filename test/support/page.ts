import path from "node:path";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_FILES = path.resolve("node_modules/@microsoft/office-js/dist");

/**
 * A page that can reach only loopback. Office.js comes from its package, and any other outside
 * request is stopped and listed.
 */
export async function openPage(browser, contextOptions = {}) {
  const context = await browser.newContext({ locale: "en-US", ...contextOptions });
  const outsideRequests = [];
  const pageErrors = [];
  await context.route(
    (url) => url.protocol !== "blob:" && url.hostname !== "127.0.0.1",
    (route) => {
      const url = route.request().url();
      if (url.startsWith(OFFICE_CDN)) {
        return route.fulfill({ path: path.join(OFFICE_FILES, url.slice(OFFICE_CDN.length)) });
      }
      outsideRequests.push(url);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => pageErrors.push(error.message));
  return { page, outsideRequests, pageErrors };
}
