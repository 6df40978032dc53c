import { type Context, createContext } from "react";
import type { Habits } from "../../core/reading/habits";

/** Without a provider no region is assumed, and a box asks. */
export const HabitsContext: Context<Habits> = createContext<Habits>({});
