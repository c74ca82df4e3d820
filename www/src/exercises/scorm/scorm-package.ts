/** An exercise as a SCORM 1.2 package: the page with everything inside, the adapter, and the manifest. */

import { strToU8, zipSync } from "fflate";
import { xml } from "../../text/escape.js";
import adapter from "./adapter.js?raw";

const ADAPTER = "scorm.js";

/** It states no mastery score, by which a platform would fail a student who has not finished yet. */
function manifest(id: string, title: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="branchline-${id}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${xml(title)}</title>
      <item identifier="exercise" identifierref="page" isvisible="true"><title>${xml(title)}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
      <file href="${ADAPTER}"/>
    </resource>
  </resources>
</manifest>
`;
}

/** `page` is the exercise as one HTML file. */
export function scormPackage(id: string, title: string, page: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(
    zipSync({
      "imsmanifest.xml": strToU8(manifest(id, title)),
      "index.html": strToU8(page.replace("</main>", `</main>\n<script src="${ADAPTER}"></script>`)),
      [ADAPTER]: strToU8(adapter),
    }),
  );
}
