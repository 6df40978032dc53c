import { type PointerEvent, type ReactNode, useRef } from "react";
import { Button } from "../../ui/Button";

const WIDTH = 720;
const HEIGHT = 200;

/** Always dark on white, whatever the theme, since the picture goes to other people's screens and paper. */
const INK = "#17212b";
const PAPER = "#ffffff";

export function SignaturePad({ onChange }: { readonly onChange: (pngBase64: string) => void }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const last = useRef<readonly [number, number]>(undefined);
  const hasInk = useRef(false);

  const pointOf = ({ currentTarget, clientX, clientY }: PointerEvent): [number, number] => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    return [((clientX - left) * WIDTH) / width, ((clientY - top) * HEIGHT) / height];
  };
  const draw = (event: PointerEvent): void => {
    const pen = canvas.current?.getContext("2d");
    if (!pen || !last.current) return;
    Object.assign(pen, { strokeStyle: INK, fillStyle: PAPER, lineWidth: 3, lineCap: "round" });
    if (!hasInk.current) pen.fillRect(0, 0, WIDTH, HEIGHT);
    hasInk.current = true;
    pen.beginPath();
    pen.moveTo(...last.current);
    last.current = pointOf(event);
    pen.lineTo(...last.current);
    pen.stroke();
  };
  const clear = (): void => {
    canvas.current?.getContext("2d")?.clearRect(0, 0, WIDTH, HEIGHT);
    hasInk.current = false;
    onChange("");
  };
  return (
    <div className="flex flex-col items-end">
      <canvas
        ref={canvas}
        role="img"
        aria-label="Space to draw your signature"
        width={WIDTH}
        height={HEIGHT}
        className="w-full cursor-crosshair touch-none rounded-lg border border-edge bg-[#ffffff]"
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          last.current = pointOf(event);
        }}
        onPointerMove={draw}
        onLostPointerCapture={({ currentTarget }) => {
          last.current = undefined;
          if (hasInk.current) onChange(currentTarget.toDataURL("image/png").split(",")[1] ?? "");
        }}
      />
      <Button look="link" className="text-sm" onPress={clear}>
        Clear
      </Button>
    </div>
  );
}
