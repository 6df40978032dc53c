import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PHRASES } from "../../composer/phrases/phrases-setting";
import { AUTHOR } from "../../composer/settings/author-setting";
import { OWN_TEMPLATES } from "../../composer/templates/templates-setting";
import { TERMINOLOGY, THEME } from "./app-settings";

const FIXTURES = new URL("../../services/storage/fixtures/", import.meta.url);

test.each(readdirSync(FIXTURES))("the settings stored in %s are read whole", (folder) => {
  const { settings } = JSON.parse(readFileSync(new URL(`${folder}/backup.json`, FIXTURES), "utf8"));
  const read = [THEME, AUTHOR, PHRASES, OWN_TEMPLATES, TERMINOLOGY].map(({ name, read }) => [
    name,
    read(settings[name]),
  ]);
  expect(Object.fromEntries(read)).toEqual(settings);
});
