/** All that a page with no launch loads: enough to tell that it has none. */

/** The prefix is the one that "erase everything" clears. */
export const SESSION_KEY = "fhir-composer/smart";
export const CONFIG_ADDRESS = "./config.json";

export function isLaunched(): boolean {
  if (/[?&](iss|state)=/.test(location.search)) return true;
  try {
    return SESSION_KEY in sessionStorage;
  } catch {
    return false;
  }
}
