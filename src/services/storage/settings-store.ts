/** Where a user's own things are kept: phrases, templates, the usual author. Values are plain JSON. */
export interface SettingsStore {
  readSetting(name: string): Promise<unknown>;
  updateSetting<Value>(name: string, change: (stored: unknown) => Value): Promise<Value>;
}

/** For when nothing may be stored. The values last as long as the page. */
export function settingsInMemory(): SettingsStore {
  const values = new Map<string, unknown>();
  return {
    readSetting: async (name) => values.get(name),
    async updateSetting(name, change) {
      const value = change(values.get(name));
      values.set(name, value);
      return value;
    },
  };
}
