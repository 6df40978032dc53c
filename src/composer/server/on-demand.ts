/** A composer with no server loads only this. */
import { type ComponentType, lazy } from "react";
import type { ChartMenuProps } from "./ChartMenu";
import type { PullDialogProps } from "./PullDialog";

const load = (): Promise<typeof import("./ChartMenu")> => import("./ChartMenu");

export const ChartMenu: ComponentType<ChartMenuProps> = lazy(async () => ({ default: (await load()).ChartMenu }));
export const PullDialog: ComponentType<PullDialogProps> = lazy(async () => ({ default: (await load()).PullDialog }));
