/** The snippets and the single file with which a run goes into someone else's page. */

import { failure } from "../engine/failure.js";
import { assetUrl } from "../engine/module.js";
import { xml } from "../text/escape.js";

export interface Embedding {
  controls: string;
  locked: boolean;
  autoplay: boolean;
  /** `first-last`, or empty. */
  loop: string;
}

/** The element's attributes, which the site also takes from its query. */
function settings({ controls, locked, autoplay, loop }: Embedding): [string, string][] {
  const all: [string, string | boolean][] = [
    ["controls", controls !== "all" && controls],
    ["locked", locked],
    ["autoplay", autoplay],
    ["loop", loop],
  ];
  return all.flatMap(([name, value]) => (value ? [[name, value === true ? "" : value] as [string, string]] : []));
}

function element(fragment: string, embedding: Embedding, page = ""): string {
  const attributes = settings(embedding).map(([name, value]) => (value ? ` ${name}="${xml(value)}"` : ` ${name}`));
  return `<branchline-playground${page}${attributes.join("")} link="#${fragment.replaceAll("&", "&amp;")}"></branchline-playground>`;
}

export function iframeSnippet(page: string, fragment: string, embedding: Embedding): string {
  const query = settings(embedding)
    .map(([name, value]) => (value ? `${name}=${value}` : name))
    .join("&");
  const src = `${page}${query && `?${query}`}#${fragment}`.replaceAll("&", "&amp;").replaceAll('"', "%22");
  // The steps within a step show several views.
  const height = embedding.controls === "all" || fragment.includes("&in=") ? 720 : 480;
  return `<iframe src="${src}" title="Branchline" width="100%" height="${height}" style="border:0"></iframe>`;
}

export function scriptSnippet(fragment: string, embedding: Embedding): string {
  return `<script src="${xml(assetUrl("branchline.js"))}"></script>\n${element(fragment, embedding)}`;
}

/** offline.html with the run in it. An offline page has the scripts already. */
export async function singleFile(title: string, fragment: string, embedding: Embedding): Promise<string> {
  const scriptsOf = (page: Document) =>
    [...page.querySelectorAll("script[data-branchline]")].map((script) => script.outerHTML);
  let scripts = scriptsOf(document);
  if (scripts.length === 0) {
    const text = await fetch(assetUrl("offline.html")).then(
      (response) => response.text(),
      () => "",
    );
    scripts = scriptsOf(new DOMParser().parseFromString(text, "text/html"));
  }
  if (scripts.length === 0)
    throw failure(
      "offline.html could not be fetched from here.",
      "Open the link in a tab of its own, and download it there.",
    );
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${xml(title)}</title>`;
  return `<!doctype html>\n<html lang="en"><head>${head}</head><body><main>${element(fragment, embedding, " page")}</main>\n${scripts.join("\n")}</body></html>\n`;
}
