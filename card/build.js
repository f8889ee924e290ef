// Bundles the card into the integration. With --check, only says whether the bundle is current.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const STATIC = "../custom_components/ws28xx/frontend/static";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/ws28xx-card.ts"],
  outdir: STATIC,
  bundle: true,
  splitting: true,
  // The folder's address changes with its content, so the names need not.
  chunkNames: "[name]",
  format: "esm",
  target: "es2022",
  minify: true,
  lineLimit: 500,
  legalComments: "none",
  banner: { js: "// Made by `scripts/card build`. The libraries' licences are in LICENSES.txt." },
  metafile: true,
  write: false,
});

function licences() {
  const inputs = Object.keys(metafile.inputs);
  const folders = inputs.flatMap(
    (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} has no licence file`);
    const text = readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim();
    return `==== ${name} ${version} ====\n\n${text}\n`;
  });
  return `The card's bundle holds these libraries.\n\n${notices.join("\n")}`;
}

const wanted = new Map(outputFiles.map((file) => [basename(file.path), file.text]));
wanted.set("LICENSES.txt", licences());
const present = new Map(
  readdirSync(STATIC)
    .filter((name) => /\.(js|txt)$/.test(name))
    .map((name) => [name, readFileSync(join(STATIC, name), "utf8")]),
);
const stale = [...new Set([...wanted.keys(), ...present.keys()])].filter(
  (name) => wanted.get(name) !== present.get(name),
);

if (!process.argv.includes("--check")) {
  for (const name of stale) {
    if (wanted.has(name)) writeFileSync(join(STATIC, name), wanted.get(name));
    else rmSync(join(STATIC, name));
  }
} else if (stale.length) {
  console.error(`The bundle does not match its source (${stale}): run scripts/card build`);
  process.exitCode = 1;
}
