/** A name; its aliases, between commas; and each LOINC code with its UCUM units, between spaces. */
export type TestRow = readonly [name: string, aliases: string, unitsByCode: Readonly<Record<string, string>>];
