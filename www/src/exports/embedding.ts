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

/** Keeps Pandoc, and so Quarto's `embed-resources`, from copying one file into the page without its neighbours. */
const EXTERNAL = 'data-external="1"';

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

function element(fragment: string, embedding: Embedding, page = "", standIn = ""): string {
  const attributes = settings(embedding).map(([name, value]) => (value ? ` ${name}="${xml(value)}"` : ` ${name}`));
  return `<branchline-playground${page}${attributes.join("")} link="#${fragment.replaceAll("&", "&amp;")}">${standIn}</branchline-playground>`;
}

/** The steps within a step show several views. */
export function frameHeight(fragment: string, { controls }: Embedding): number {
  return controls === "all" || fragment.includes("&in=") ? 720 : 480;
}

export function iframeSnippet(page: string, fragment: string, embedding: Embedding): string {
  const query = settings(embedding)
    .map(([name, value]) => (value ? `${name}=${value}` : name))
    .join("&");
  const src = `${page}${query && `?${query}`}#${fragment}`.replaceAll("&", "&amp;").replaceAll('"', "%22");
  return `<iframe src="${src}" title="Branchline" width="100%" height="${frameHeight(fragment, embedding)}" style="border:0" ${EXTERNAL}></iframe>`;
}

export function scriptSnippet(fragment: string, embedding: Embedding): string {
  return `<script src="${xml(assetUrl("branchline.js"))}" ${EXTERNAL}></script>\n${element(fragment, embedding)}`;
}

export interface Figure {
  title: string;
  /** The address that links are made on. */
  page: string;
  fragment: string;
  /** The step on screen. */
  svg: string;
}

/** What a preview that runs no scripts shows. The element hides its children as soon as it is defined. */
function still({ title, page, fragment, svg }: Figure): string {
  // A file on the author's disk is of no use to a reader.
  const link = /^https?:/.test(page)
    ? `<a href="${xml(`${page}#${fragment}`)}" target="_blank">open it online</a>, or `
    : "";
  const caption = `<b>${xml(title)}</b>. This is a still picture. To play the run, ${link}download this file and open it in a browser.`;
  return `<figure style="max-width:min(800px,80vh);margin:auto;padding:12px;font:16px/1.4 system-ui,sans-serif"><figcaption>${caption}</figcaption>${svg}</figure>`;
}

/** offline.html with the run in it. An offline page has the scripts already. */
export async function singleFile(figure: Figure, embedding: Embedding): Promise<string> {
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
  const { title, fragment } = figure;
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${xml(title)}</title>`;
  return `<!doctype html>\n<html lang="en"><head>${head}</head><body><main>${element(fragment, embedding, " page", still(figure))}</main>\n${scripts.join("\n")}</body></html>\n`;
}
