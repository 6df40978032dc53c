import { expect, type Locator } from "@playwright/test";

export async function expectError(field: Locator, message: string): Promise<void> {
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await expect(field).toHaveAccessibleDescription(new RegExp(message));
}

/** The first error is the one that takes the focus. */
export async function expectFirstError(field: Locator, message: string): Promise<void> {
  await expectError(field, message);
  await expect(field).toBeFocused();
}

export async function expectNoError(field: Locator): Promise<void> {
  await expect(field).toHaveAttribute("aria-invalid", "false");
}
