/** The floors of www/src, from the bottom up. A folder may import only those before it, so no loop can cross one. */
const FLOORS = [
  "wasm",
  "api",
  "text",
  "engine",
  "state",
  "styles",
  "controls",
  "library",
  "lessons",
  "views",
  "explain",
  "families",
  "app",
  "exports",
  "dialogs",
  "modes",
  "screen",
  "exercises",
  "experiments",
  "element",
];

const within = (folders) => `^www/src/(${folders.join("|")})/`;

module.exports = {
  forbidden: [
    ...FLOORS.slice(0, -1).map((floor, level) => ({
      name: `${floor}-imports-a-higher-floor`,
      severity: "error",
      from: { path: within([floor]) },
      to: { path: within(FLOORS.slice(level + 1)) },
    })),
    { name: "from-no-floor", severity: "error", from: { path: "^www/src/", pathNot: within(FLOORS) }, to: {} },
    { name: "to-no-floor", severity: "error", from: {}, to: { path: "^www/src/", pathNot: within(FLOORS) } },
    {
      name: "a-family-is-reached-through-the-list",
      severity: "error",
      from: { pathNot: within(["families"]) },
      to: { path: "^www/src/families/[^/]+/" },
    },
    // An import that is not followed would escape the rules above.
    {
      name: "unresolved",
      severity: "error",
      from: {},
      to: { couldNotResolve: true, path: "^\\.", pathNot: "/wasm/|\\?worker" },
    },
  ],
  options: {
    // Its default parser needs TypeScript 6 or older.
    parser: "swc",
    doNotFollow: { path: "node_modules|^www/src/wasm/" },
  },
};
