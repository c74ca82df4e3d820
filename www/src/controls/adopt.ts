/** Styles that come with a script of their own. They are adopted, since a content security policy may refuse `<style>`. */

import { ref } from "lit/directives/ref.js";

/** A directive for any element of the template that needs them. */
export function adopting(css: string) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  // Lit calls this before the element is in the page.
  return ref((element) =>
    queueMicrotask(() => {
      const root = element?.getRootNode();
      if (root instanceof ShadowRoot && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
    }),
  );
}
