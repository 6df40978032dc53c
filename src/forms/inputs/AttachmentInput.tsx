import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { asObject, asString, type JsonObject } from "../../core/json/json-value";
import { FileButton } from "../../ui/FileButton";
import { changeKeys, type InputProps, without } from "../fields/field";
import { useModelForm } from "../fields/form-context";
import { useWatched } from "../fields/use-watched";
import { ElementFields } from "../layout/ElementFields";
import { GroupFrame } from "../layout/GroupFrame";
import { useMoreOnRequest } from "./GroupInput";

/** What describes one file, and would be false of the next. */
const FILE_FACTS = ["data", "url", "hash", "size", "creation", "height", "width", "frames", "duration", "pages"];

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*,/, ""));
    reader.onerror = () => reject(new Error(`“${file.name}” could not be read.`));
    reader.readAsDataURL(file);
  });
}

export function AttachmentInput({ field }: InputProps): ReactNode {
  const { model } = useModelForm();
  const sizeIsText = model.element("Attachment", "size")?.types[0]?.code === "integer64";
  const reading = useMutation({
    networkMode: "always",
    mutationFn: async (file: File): Promise<JsonObject> => {
      if (file.size === 0) throw new Error(`“${file.name}” is empty.`);
      return {
        contentType: file.type || "application/octet-stream",
        data: await base64Of(file),
        size: sizeIsText ? String(file.size) : file.size,
        title: file.name,
      };
    },
    onSuccess: (facts) => changeKeys(field, { ...without(FILE_FACTS), ...facts }),
  });
  const data = useWatched(() => asString(asObject(field.read())?.data));
  const scope = {
    owner: field,
    omit: data ? ["data", "size", "hash"] : [],
    layout: { common: ["title"], offered: [] },
  };
  const more = useMoreOnRequest([scope], field.label);
  return (
    <GroupFrame field={field} heading={field.label} actions={more.actions}>
      <ElementFields scope={scope} />
      <div className="flex basis-full flex-wrap items-center gap-2.5 text-sm">
        <FileButton onChosen={([file]) => reading.mutate(file)}>{data ? "Replace file" : "Choose file"}</FileButton>
        <span role="status" className={reading.error ? "text-danger" : "text-muted"}>
          {reading.error?.message ?? (data && `Attached, ${Math.ceil((data.length * 0.75) / 1000)} kB`)}
        </span>
      </div>
      {more.footer}
    </GroupFrame>
  );
}
