import { Marked } from "marked";
import { referencePage } from "./reference-page";

const STYLE = `
  :root { color-scheme: light dark; }
  body { font: 16px/1.5 system-ui, sans-serif; max-width: 56rem; margin: 0 auto; padding: 1rem; }
  h3 { margin-top: 3rem; }
  table { border-collapse: collapse; margin: 1rem 0; }
  th, td { border-top: 1px solid #8886; padding: 0.3rem 1rem 0.3rem 0; text-align: left; vertical-align: top; }`;

/** The function reference as a web page, which Excel's "Help on this function" opens. */
export function referenceSite(): string {
  const markdown = new Marked({
    renderer: {
      heading: ({ text, depth }) =>
        `<h${depth} id="${text.toLowerCase().replaceAll(" ", "-")}">${text}</h${depth}>\n`,
      // The manual's other pages are not served.
      link: ({ href, text }) => (href.startsWith("#") ? false : `The manual's page "${text}"`),
    },
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>CreditCells function reference</title>
<link rel="icon" href="icon-32.png">
<style>${STYLE}
</style>
<main>
${markdown.parse(referencePage(), { async: false })}</main>
</html>
`;
}
