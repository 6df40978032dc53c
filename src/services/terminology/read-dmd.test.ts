import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { hasTestData, testDataPath } from "../../core/testing/test-data";
import { damageTo } from "./code-systems";
import { readCodeList } from "./read-list";
import { Terminology } from "./terminology";

const system = "https://dmd.nhs.uk";
const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';
const VTM = `<VIRTUAL_THERAPEUTIC_MOIETIES xmlns="">
  <!-- Made up -->
  <VTM><VTMID>99999911000001103</VTMID><NM>Fictamol + Madeupéine</NM><ABBREVNM>Fict + Madeup</ABBREVNM></VTM>
  <VTM><VTMID>900001</VTMID><INVALID>1</INVALID><NM>Withdrawnol</NM></VTM>
  <VTM><VTMID>900002</VTMID><NM>Pretendine &amp; oil</NM><VTMIDPREV>900003</VTMIDPREV></VTM>
</VIRTUAL_THERAPEUTIC_MOIETIES>
`;

it.each<[string, string | Uint8Array]>([
  ["as released", Buffer.from(DECLARATION + VTM)],
  ["with a mark and Windows line ends", Buffer.from(`\uFEFF${VTM.replaceAll("\n", "\r\n")}`)],
  ["in UTF-16", Buffer.from(`\uFEFF${DECLARATION}${VTM}`, "utf16le")],
  ["after a blank line and a comment", `\n${DECLARATION}<!-- <OURS> -->${VTM}`],
  ["with wrapped lines and CDATA", VTM.replace("Pretendine &amp; oil", "\n  Pretendine\n  <![CDATA[& oil]]>\n")],
])("substances are read %s, with every digit of their ids", async (_, file) => {
  expect(await readCodeList(file)).toEqual({
    title: "dm+d substances (VTM)",
    domain: "medicine",
    terms: [
      { system, code: "99999911000001103", display: "Fictamol + Madeupéine", synonyms: ["Fict + Madeup"] },
      { system, code: "900002", display: "Pretendine & oil" },
    ],
    notices: ["Left out as marked invalid: 1."],
  });
});

it("a generic product has its own id, and the tables after the products add nothing", async () => {
  const { terms, notices } = await readCodeList(`<VIRTUAL_MED_PRODUCTS><VMPS>
    <VMP><VPID>900010</VPID><VTMID>900002</VTMID><NM>Pretendine 2% gel</NM><NMPREV>Pretendine 1% gel</NMPREV></VMP>
    <VMP><VPID>900011</VPID></VMP>
  </VMPS><DRUG_FORM><DFORM><VPID>900010</VPID><FORMCD>1</FORMCD></DFORM></DRUG_FORM></VIRTUAL_MED_PRODUCTS>`);
  expect(terms).toEqual([{ system, code: "900010", display: "Pretendine 2% gel" }]);
  expect(notices).toEqual(["Left out for lack of a code or a name: 1."]);
});

it("a supplier's product is offered for its generic name, but not taken for it", async () => {
  const { terms } = await readCodeList(`<ACTUAL_MEDICINAL_PRODUCTS><AMPS><AMP>
    <APID>900020</APID><VPID>900010</VPID><NM>Pretendine 2% gel</NM><DESC>Pretendine 2% gel (Sample Ltd)</DESC>
  </AMP></AMPS></ACTUAL_MEDICINAL_PRODUCTS>`);
  const terminology = new Terminology({ lists: [{ name: "AMP", domain: "medicine", terms }] });
  expect((await terminology.search("pretendine 2% gel", { domain: "medicine" })).terms).toEqual([
    { system, code: "900020", display: "Pretendine 2% gel (Sample Ltd)", isExact: false },
  ]);
});

const WHICH_FILES = /f_vtm2.*f_vmp2.*f_amp2/;

it.each<[string, string, RegExp]>([
  ["the lookup file", `${DECLARATION}<LOOKUP><FORM/></LOOKUP>`, WHICH_FILES],
  ["the file of generic packs", "<VIRTUAL_MED_PRODUCT_PACK><VMPPS/></VIRTUAL_MED_PRODUCT_PACK>", WHICH_FILES],
  ["a schema", '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>', WHICH_FILES],
  ["the release's archive", "PK\x03\x04", /Unpack/],
  ["a table whose id lost its last digits", "System,Code,Name\ndm+d,99999911000001100,Fictamol", /was rounded/],
  ["half a file", VTM.slice(0, VTM.indexOf("<VTM><VTMID>900002")), /cut short at line 5/],
  ["a bare ampersand", VTM.replace("&amp; oil", "& oil;"), /not well-formed XML .* line 5/],
  ["a rounded id", VTM.replace("99999911000001103", "9.99999E+16"), /line 3 has the id "9.99999E\+16"/],
])("%s is refused with the cause", (_, file, message) => expect(readCodeList(file)).rejects.toThrow(message));

it("a file of packs is named as the wrong one even when it is too large to open", async () => {
  const file = Buffer.alloc(101 * 1024 * 1024, " ");
  file.write("<ACTUAL_MEDICINAL_PROD_PACKS>");
  await expect(readCodeList(file)).rejects.toThrow(WHICH_FILES);
});

it.skipIf(!hasTestData)("the substances of April 2019 load, and a UK medicine gets its code", async () => {
  const { terms, notices } = await readCodeList(readFileSync(testDataPath("terminology/dmd-vtm-2019.xml")));
  expect(terms).toHaveLength(2859 - 96);
  expect(notices).toEqual(["Left out as marked invalid: 96."]);
  expect(terms.filter(({ code }) => damageTo(system, code))).toEqual([]);
  const terminology = new Terminology({ lists: [{ name: "VTM", domain: "medicine", terms }] });
  const [first] = (await terminology.search("paracetamol", { domain: "medicine" })).terms;
  expect(first).toEqual({ system, code: "90332006", display: "Paracetamol", isExact: true });
});
