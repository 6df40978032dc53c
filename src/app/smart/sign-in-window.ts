/** Signs in again in a second window, so that the page with the work on it never unloads. */

export const WINDOW_STATE_PREFIX = "window.";
const CHANNEL = "fhir-composer/sign-in";

/**
 * Runs in the second window. A sign-in page may cut the link to the opener, and a channel does not reach a page
 * in another site's frame, so both are used. The code is of no use without the opener's PKCE verifier.
 */
export function handAnswerToOpener(): void {
  const query = location.search;
  history.replaceState(null, "", location.pathname);
  window.opener?.postMessage(query, location.origin);
  new BroadcastChannel(CHANNEL).postMessage(query);
  window.close();
}

export function openSignInWindow(): Window {
  const opened = window.open("", "_blank", "popup,width=560,height=720");
  if (!opened) throw new Error("The browser blocked the sign-in window. Allow pop-ups for this site, and try again.");
  return opened;
}

/** Waits until the answer with this `state` comes. A closed window cannot be told from one that cut its link. */
export function answerTo(state: string | undefined): Promise<URLSearchParams> {
  const channel = new BroadcastChannel(CHANNEL);
  return new Promise((resolve) => {
    const hear = ({ origin, data }: MessageEvent): void => {
      const answer = origin === location.origin && typeof data === "string" && new URLSearchParams(data);
      if (!answer || answer.get("state") !== state) return;
      channel.close();
      window.removeEventListener("message", hear);
      resolve(answer);
    };
    channel.addEventListener("message", hear);
    window.addEventListener("message", hear);
  });
}
