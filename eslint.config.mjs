import { defineConfig, globalIgnores } from "eslint/config";
import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";
import { importGraph } from "./scripts/lint/import-graph.mjs";

/** The source that Postern's own rules are for. Your files get only Next's. */
const POSTERNS = [
  "app/{\\(postern\\),.well-known,auth,auth_codes,api/admin}/**/*.{ts,tsx}",
  "components/{account,admin,auth,ui}/**/*.{ts,tsx}",
  "{lib,scripts}/*/**/*.{ts,tsx}",
  "scripts/*.ts",
];

const CAPABILITIES = [
  "apps",
  "audit",
  "challenges",
  "limits",
  "mail",
  "outbox",
  "sessions",
  "settings",
  "users",
  "webhooks",
];

/** From the top down. A folder may import from the rows below its own, and not from its neighbours. */
const LAYERS = [
  ["app"],
  ["components"],
  ["lib/http/package"],
  ["lib/http/api", "lib/http/pages", "lib/http/proxy"],
  ["lib/http"],
  ["lib/admin"],
  ["lib/flows"],
  ["lib/oidc"],
  ["lib/jobs"],
  ["lib/engine"],
  CAPABILITIES.map((name) => `lib/${name}`),
  ["lib/platform"],
  ["emails"],
  ["lib/contracts"],
  ["lib/i18n"],
  ["lib/base"],
];

const oneWayImports = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const forbidden = [
      ...LAYERS.slice(0, depth).flat(),
      ...row.filter((other) => other !== folder),
      "scripts",
      "tests",
    ];
    const patterns = [
      {
        regex: `^@/(${forbidden.join("|")})(/|$)`,
        message: "Imports run one way: see docs/architecture.md.",
      },
    ];
    if (depth > 1)
      patterns.push(
        { regex: "^\\.\\./", message: "Use the @/ alias, so that the layer shows." },
        { regex: "^pg$", allowTypeImports: true, message: "Take the driver from lib/platform/pg.ts." },
      );
    if (depth > 4)
      patterns.push({ regex: "^(next($|/|-auth)|@/lib/auth$)", message: "Only lib/http touches Next.js." });
    return {
      files: [folder === "lib/http" ? "lib/http/*" : `${folder}/**`],
      rules: { "no-restricted-imports": ["error", { patterns }] },
    };
  }),
);

export default defineConfig([
  globalIgnores([
    "**/.next/**",
    ".data/**",
    "dist/**",
    "prisma/generated/**",
    "scripts/project/template/**",
    "test-results/**",
    "**/next-env.d.ts",
  ]),
  nextVitals,
  nextTypeScript,
  oneWayImports,
  {
    files: POSTERNS,
    plugins: { postern: importGraph },
    rules: { "postern/no-cycle": "error", "postern/no-deprecated": "error" },
  },
  {
    rules: {
      // Plain links and images: they need no JavaScript, and a logo may be on any host.
      "@next/next/no-html-link-for-pages": "off",
      "@next/next/no-img-element": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: POSTERNS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  // Playwright's fixtures have a `use` that is no hook.
  { files: ["tests/**"], rules: { "react-hooks/rules-of-hooks": "off" } },
]);
