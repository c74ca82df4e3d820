/** Goes into a SCORM 1.2 package as it is, and runs before Branchline: it passes the student in, and the results out. */

/** @typedef {Record<`LMS${"Initialize" | "Finish" | "GetValue" | "SetValue" | "Commit"}`, (...texts: string[]) => unknown>} Platform */

(() => {
  const playground = document.querySelector("branchline-playground");
  if (!playground) return;

  /**
   * The platform leaves its `API` in a window around this one, or around the one that opened it.
   * @param {Window | null} start
   * @returns {Platform | undefined}
   */
  function platformAround(start) {
    for (let around = start; around; around = around.parent === around ? null : around.parent) {
      try {
        const api = Reflect.get(around, "API");
        if (api) return api;
      } catch {
        // That window is of another origin.
      }
    }
    return undefined;
  }

  const warning = document.createElement("p");
  warning.setAttribute("role", "alert");
  warning.style.cssText = "margin:0;padding:8px 16px;background:#b8321a;color:#fff;font:14px system-ui,sans-serif";
  /** @param {string} cause */
  function warn(cause) {
    warning.textContent = `${cause} Your mark is not in the gradebook: when you have finished, hand in your answer's link.`;
    document.body.prepend(warning);
  }

  const platform = platformAround(window) ?? platformAround(window.opener) ?? platformAround(window.top?.opener);
  if (!platform || String(platform.LMSInitialize("")) !== "true") return warn("No course platform has answered.");

  /** @param {string} name */
  const get = (name) => String(platform.LMSGetValue(`cmi.${name}`) ?? "");
  /** @param {Record<string, string>} values */
  const save = (values) => {
    const replies = Object.entries(values).map(([name, value]) => platform.LMSSetValue(`cmi.${name}`, value));
    const isSaved = [...replies, platform.LMSCommit("")].every((reply) => String(reply) === "true");
    if (isSaved) warning.remove();
    else warn("The course platform has not taken your work.");
  };

  const began = Date.now();
  const counts = !["browse", "review"].includes(get("core.lesson_mode"));
  /** The best score of a finished attempt. Starting again must not take it away. */
  let earned = ["passed", "failed"].includes(get("core.lesson_status")) ? Number(get("core.score.raw")) : -1;

  playground.setAttribute("student", get("core.student_id"));
  playground.setAttribute("progress", get("suspend_data"));

  playground.addEventListener("result", (event) => {
    if (!counts) return;
    /** @type {import("../../api/element.js").ExerciseResult} */
    const { status, score, progress } = /** @type {CustomEvent} */ (event).detail;
    const isFinished = status !== "incomplete";
    const isKept = isFinished ? (score ?? 0) >= earned : earned < 0;
    if (isKept && isFinished) earned = score ?? 0;
    const points = { "core.score.min": "0", "core.score.max": "100", "core.score.raw": String(score) };
    save({
      suspend_data: progress,
      "core.exit": "suspend",
      ...(isKept && { "core.lesson_status": status }),
      ...(isKept && score !== null && points),
    });
  });

  const leave = () => {
    const seconds = Math.round((Date.now() - began) / 1000);
    const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
    platform.LMSSetValue(
      "cmi.core.session_time",
      parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":"),
    );
    platform.LMSFinish("");
  };
  addEventListener("pagehide", leave, { once: true });
})();
