/** A list whose items hang beside their markers. */
import { type Block, hasRoomToIndent, stack, tagged } from "./blocks";
import { gridStrips } from "./grid";
import { keptWithNext, largest } from "./strips";

export interface ListItem {
  readonly marker: Block;
  readonly body: Block;
}

const BESIDE_MARKER = 4;
const LEAST_MARKER = 10;

function hanging(item: ListItem, markerWidth: number): Block {
  const [marker, body] = [tagged("Lbl", item.marker), tagged("LBody", item.body)];
  const indent = markerWidth + BESIDE_MARKER;
  return tagged("LI", {
    least: body.least + indent,
    most: body.most + indent,
    lay(frame, parent) {
      const markerStrips = marker.lay({ width: markerWidth, spare: 0 }, parent);
      if (!hasRoomToIndent(body, indent, frame)) return [...keptWithNext(markerStrips), ...body.lay(frame, parent)];
      const width = frame.width - indent;
      const cells = [
        { row: 0, rowSpan: 1, x: 0, width: markerWidth, strips: markerStrips },
        { row: 0, rowSpan: 1, x: indent, width, strips: body.lay({ ...frame, width }, parent) },
      ];
      return gridStrips(cells, 1, 0).flat();
    },
  });
}

export function list(items: readonly ListItem[]): Block {
  const markerWidth = Math.max(LEAST_MARKER, largest(items.map(({ marker }) => marker.most)));
  return tagged("L", stack(items.map((item) => hanging(item, markerWidth))));
}
