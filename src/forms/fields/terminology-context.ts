import { createContext, useContext } from "react";
import { Terminology } from "../../services/terminology/terminology";

/** Without a provider the built-in lists are searched. A service with no server holds no state, so all can share it. */
export const TerminologyContext = createContext(new Terminology());

export function useTerminology(): Terminology {
  return useContext(TerminologyContext);
}
