/** From making each kind of exercise to its row of marks. */

import { writeFileSync } from "node:fs";
import { load } from "branchline";
import { native } from "../support.js";
import { click, linksOf, marks, paste, saved, startAs, startMaking } from "./exercises.js";
import { expect, Playground, test } from "./playground.js";

const engine = await load();
const blackboard = engine.example("blackboard");
const steps = [...engine.start(blackboard)];
const merges = steps.filter(({ kind }) => kind === "merged").map(({ pair }) => [pair.i, pair.j]);
const upload = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("a trace is set, previewed, practised across a reload, and marked", async ({ app, page, server }, info) => {
  await startMaking(app, engine.start(blackboard).link(server.site), "Trace");
  await app.type("Moves", 3);
  await app.field("Title").fill("Week 3");
  const [link, marking] = await linksOf(app);
  const file = await saved(app, "Download the exercise");
  await app.press("Preview as a student");
  await expect(page.getByRole("group", { name: "Preview" })).toContainText("Move 1 of 3");
  await expect(page.getByRole("group", { name: "Preview" })).toBeInViewport({ ratio: 0.9 });

  await page.goto(link);
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByText("Move 1 of 3")).toBeVisible();
  await click(app, merges[0]);
  await expect(app.step).toContainText("Right");
  await click(app, merges[0]);
  await expect(app.step).toContainText(/Not this time.*already on one route/s);
  await page.reload();
  await expect(page.getByText("Move 3 of 3")).toBeVisible();
  await click(app, merges[2]);
  await expect(page.getByText("You scored 66.7%: 2 of 3 right")).toBeVisible();
  await app.press("Show the model answer");
  await expect(page.getByText("Score 100%")).toBeVisible();
  await app.press("Back to your work");
  await page.getByText("Hand it in").click();
  const [name, note] = ['=HYPERLINK("x")<img src=x>', "+1, <b>please</b>"];
  await app.field("Your name or number").pressSequentially(name);
  await app.field("A note for the lecturer, if you like").fill(note);
  const handedIn = () => app.field("Answer link").inputValue();
  await expect.poll(async () => engine.mark(file, [await handedIn()]).rows[0].answer.note).toBe(note);
  const [answer, answerFile] = [await handedIn(), JSON.parse(await saved(app, "Download the answer"))];
  expect(answerFile).toMatchObject({ student: name, moves: [merges[0], merges[0], merges[2]] });

  const boast = { ...answerFile, student: "Boaster", score: 100, moves: [...answerFile.moves, ...merges] };
  const cell = (text) => `"<a href=""${text.replaceAll("&", "&amp;")}"">my answer</a>"`;
  const files = {
    "class.csv": `Full name,Response\nAda,${cell(answer)}\nBo,${cell(answer.slice(0, -30))}\nCy,forgot\n`,
    "boast.json": JSON.stringify(boast),
    "other.json": JSON.stringify({ ...answerFile, to: "0123456789abcdef" }),
  };
  await page.goto(marking);
  await app.field("Choose files").setInputFiles(Object.entries(files).map(([name, text]) => upload(name, text)));
  await expect(marks(page)).toContainText([
    /66\.7%/,
    /Bo.*cut off/s,
    /Cy.*no answer/s,
    /Boaster.*66\.7%/s,
    /another exercise/,
  ]);
  await expect(marks(page).first()).toContainText(name);
  await expect(marks(page).first()).toContainText(note);
  await expect(marks(page).locator("img")).toHaveCount(0);
  await expect(page.getByText("Most went wrong at move 2")).toBeVisible();
  const csv = (await saved(app, "Download the marks as CSV")).slice(1);
  expect(csv).toContain(`\n"'=HYPERLINK(""x"")<img src=x>",Ada,66.7,yes,1,0,1,"'+1, <b>please</b>",`);

  const paths = Object.entries(files).map(([name, text]) => {
    writeFileSync(info.outputPath(name), text);
    return info.outputPath(name);
  });
  const pile = Object.entries(files).map(([name, content]) => ({ name, content }));
  const judged = ({ rows }) => rows.map(({ student, mark, remark }) => ({ student, mark, remark }));
  expect(engine.mark(file, pile).csv).toBe(csv);
  expect(judged(native("mark", link, ...paths)[0])).toEqual(judged(engine.mark(file, pile)));

  await app.press("Replay Boaster");
  await app.press("Move 2: wrong");
  await expect(app.step).toContainText("The student's edge");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 380, height: 640 }, hasTouch: true });

  test("a tap leaves no tip over the map, and the last move leads to handing in", async ({ app, page, server }) => {
    await startMaking(app, engine.start(blackboard).link(server.site), "Trace");
    await app.type("Moves", 1);
    await app.field("Use").selectOption("assessment");
    await page.goto((await linksOf(app))[0]);
    await startAs(app, "1001");
    await page.getByRole("application").scrollIntoViewIfNeeded();
    for (const node of merges[0]) await page.touchscreen.tap(...(await app.placeOf(node)));
    await expect(page.getByRole("button", { name: "Make this move" })).toBeEnabled();
    await expect(page.getByRole("tooltip")).toHaveCount(0);
    await app.press("Make this move");
    await expect(page.getByRole("button", { name: "Download the answer" })).toBeInViewport();
  });
});

test("a solution is built, and marked by its gap to the target", async ({ app, page, server }) => {
  const { cost, solution } = engine.start(blackboard).finish();
  await startMaking(app, engine.start(blackboard).link(server.site), "Build");
  await app.type("None from (%)", 100);
  const [link] = await linksOf(app);
  await page.goto(link);
  await expect(page.getByText(/The target is a \w+ of/)).toContainText(
    cost.toLocaleString("en", { maximumFractionDigits: 2 }),
  );
  const [longest] = solution.routes.toSorted((a, b) => b.length - a.length);
  const routes = [longest, ...solution.routes.flat().flatMap((node) => (longest.includes(node) ? [] : [[node]]))];
  const own = blackboard.check({ routes }).cost;
  const score = Math.round(10 * (100 - 100 * (own / cost - 1))) / 10;
  await click(app, longest);
  await expect(app.step).toContainText(`which earns ${score}%`);
  await page.reload();
  await app.expectCost(own);
  await app.press("Finish");
  await page.getByText("Hand it in").click();

  // An answer's link leads to the marking page, which asks for the exercise.
  const answer = JSON.parse(await saved(app, "Download the answer"));
  await page.goto(await app.field("Answer link").inputValue());
  await paste(app, link);
  await expect(marks(page)).toContainText([`${score}%`]);
  const code = "function* solve() { /* <script>alert(1)</script> */ }";
  const files = [
    { ...answer, student: "Coder", solution, code },
    { ...answer, student: "Cheat", cost: 1, solution: { routes: [longest] } },
  ];
  await app
    .field("Choose files")
    .setInputFiles(files.map((file) => upload(`${file.student}.json`, JSON.stringify(file))));
  await expect(marks(page)).toContainText([`${score}%`, /Coder.*100%/s, /Cheat.*\s0%/s]);
  await app.press("Replay Coder");
  await expect(page.locator("pre")).toHaveText(code);
  await app.expectCost(cost);
});

test("questions are asked of each student's own instance, and marked", async ({ app, page, server }) => {
  const instance = engine.generate("cvrp", { nodes: 7, layout: "uniform", groups: 1 });
  await startMaking(app, engine.start(instance).link(server.site), "Ask");
  await expect(app.alert).toContainText("no question yet");
  await app.press("Add the question");
  await app.field("What to ask").selectOption({ label: "Joined or refused: They are joined." });
  await app.press("Add the question");
  await app.field("An instance for each student").check();
  await app.field("Use").selectOption("assessment");
  const [link, marking] = await linksOf(app);

  await page.goto(link);
  const [answers, tables] = [[], []];
  for (const [name, error] of [
    ["Ada", 0],
    ["Bo", 1],
  ]) {
    await startAs(app, name);
    // The saving is worked out as a student would, from the table.
    const [, i, j] = /pair (\d+) – (\d+)/.exec(await page.locator(".prompt").textContent());
    const rows = page.getByRole("table", { name: "Distances" }).locator("tbody tr");
    const table = await rows.evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll("td")].map((cell) => Number(cell.textContent.replaceAll(",", "")))),
    );
    await app.field("Your answer").fill("a lot");
    await app.press("Answer");
    await expect(app.alert).toContainText("Type a number");
    await app.field("Your answer").fill((table[0][i] + table[0][j] - table[i][j] + error).toFixed(2).replace(".", ","));
    await app.field("Your answer").press("Enter");
    await page.getByRole("radio").first().check();
    await app.press("Answer");
    answers.push(await app.field("Answer link").inputValue());
    tables.push(table);
    await expect(page.locator(".app")).not.toContainText(/Right|Not this time|%/);
    await app.press("Not you?");
  }
  expect(tables[0]).not.toEqual(tables[1]);
  await page.goto(marking);
  await paste(app, `Dear lecturer, here: ${answers.join(", and\n")}.`);
  await expect(marks(page)).toContainText([/Ada.*100%/s, /Bo.*50%/s]);
  await expect(page.getByText("Most went wrong at question 1")).toBeVisible();
});

const assessment = {
  exercise: 1,
  title: "Quiz",
  run: engine.start(blackboard).link(),
  mode: "assessment",
  task: { kind: "trace", moves: 2 },
};

test("an assessment shows no solver, later step or export by any route", async ({ app, page, server }) => {
  await page.evaluate(() => {
    globalThis.heard = [];
    for (const type of ["step", "inside", "finish", "result"])
      addEventListener(type, ({ detail }) => heard.push([type, detail.status, detail.score]));
  });
  // The run that was on screen is the exercise's own, and must not be reachable either.
  await app.open(engine.start(blackboard).link(server.site));
  await app.drop("quiz.json", JSON.stringify(assessment));
  await startAs(app, "Ada");
  await expect(page).toHaveURL(/#v1&ex=/);
  for (const key of [" ", "ArrowRight", "End", "n", "i", "t", "?", "Control+z"]) await page.keyboard.press(key);
  const told = await page.locator("branchline-playground").evaluate(async (element) => {
    element.play();
    await element.seek(Infinity);
    return { step: element.step, result: element.result, link: await element.getLink() };
  });
  expect(told).toEqual({ step: 0, result: null, link: new URL(page.url()).hash });
  expect(() => engine.open(told.link)).toThrow("holds an exercise");
  await app.expectCost(steps[0].cost);
  await expect(page.getByRole("button", { name: /Share|Export|Play|Watch|Race|Step|model/ })).toHaveCount(0);
  await expect(page.locator("dialog, select, .code")).toHaveCount(0);

  expect(await page.evaluate(() => heard)).toEqual([["result", "incomplete", null]]);

  await page.goto(`${server.site}?solver=best&at=9&autoplay${told.link}`);
  await expect(page.getByText("Move 1 of 2")).toBeVisible();
  await app.expectCost(steps[0].cost);
});

test("a frame posts the result, and resumes from its progress", async ({ page, server }) => {
  const json = JSON.stringify(assessment).replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  server.files["/sco.html"] =
    `<branchline-playground page student="s1" progress="" link="${json}"></branchline-playground>
    <script src="${server.site}branchline.js"></script>`;
  server.files["/host.html"] =
    `<script>results = []; onmessage = ({ data }) => data.type === "result" && results.push(data.detail)</script>
    <iframe src="/sco.html" width="1000" height="650" style="position:absolute;top:0;left:0;border:0"></iframe>`;
  await page.goto(`${server.origin}/host.html`);
  const frame = page.frame({ url: /sco/ });
  const app = new Playground(frame);
  const latest = () => page.evaluate(() => results.at(-1));
  const move = async (number, edge) => {
    await expect(frame.getByText(`Move ${number} of 2`)).toBeVisible();
    for (const node of edge) await page.mouse.click(...(await app.placeOf(node)));
    await app.press("Make this move");
  };
  await move(1, merges[0]);
  await expect.poll(() => page.evaluate(() => results.length)).toBe(2);
  const { progress, ...midway } = await latest();
  expect(midway).toMatchObject({ student: "s1", title: "Quiz", status: "incomplete", score: null });
  await expect(frame.locator(".app")).not.toContainText("Right");

  server.files["/sco.html"] = server.files["/sco.html"].replace('progress=""', `progress="${progress}"`);
  await frame.goto(`${server.origin}/sco.html`);
  await move(2, merges[0]);
  await expect.poll(latest).toMatchObject({ status: "passed", score: 50 });
  expect(engine.mark(assessment, [(await latest()).answer]).rows[0].mark.score).toBe(50);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("a link opens in Predict, which follows a tie and keeps its rounds over a reload", async ({
  app,
  page,
  server,
  browser,
}) => {
  // From the first city, the second and the third are equally near, and each leads on to a different one.
  const cities = engine.read("x,y\n0,0\n10,0\n-10,0\n-14,3\n15,2\n", { problem: "tsp" });
  const run = engine.start(cities, { solver: "nearest-neighbour" });
  await app.open(run.link(server.site));
  expect(run.next().value.edge).toEqual([0, 1]);
  await app.press("Try it");
  await app.press("Predict the solver");
  await expect(page.getByText("Which edge will")).toBeVisible();
  const friend = await new Playground(await browser.newPage()).open(await app.link());
  await expect(friend.button("Predict the solver")).toHaveAttribute("aria-pressed", "true");

  await click(app, [0, 2]);
  await expect(app.step).toContainText("ties with");
  await expect.poll(() => page.evaluate(() => history.state?.rounds?.made)).toBe(1);
  await page.reload();
  await expect(app.step).toContainText("ties with");
  await click(app, [2, 3]);
  await expect(page.getByText("2 of 2 right")).toBeVisible();
  await app.expectCost(15);
});
