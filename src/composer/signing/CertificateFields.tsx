import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { type UseFormReturn, useController } from "react-hook-form";
import type { OwnKey } from "../../core/signing/key-files";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Form, TextField } from "../../ui/Form";
import { FieldError } from "../../ui/Labelled";
import { Notice } from "../../ui/Notice";
import { meansLacking } from "./means-choice";
import type { ReviewValues } from "./review-values";
import { smallFileBytes } from "./small-file";
import { validityText } from "./verdict-wording";

export function CertificateFields({ form }: { readonly form: UseFormReturn<ReviewValues> }): ReactNode {
  const { control, clearErrors, getValues, setError, setValue } = form;
  const id = useId();
  const { value: ownKey, onChange: setOwnKey } = useController({ control, name: "ownKey" }).field;
  const { field: files, fieldState } = useController({
    control,
    name: "keyFiles",
    rules: { validate: (_, values) => meansLacking(values) },
  });
  const unlocking = useMutation({
    mutationFn: async () => {
      const { readKeyFiles } = await import("../../core/signing/key-files");
      return readKeyFiles(await Promise.all(files.value.map(smallFileBytes)), getValues("password"));
    },
    gcTime: 0,
    networkMode: "always",
  });
  const choose = (chosen: readonly File[]): void => {
    unlocking.reset();
    clearErrors(["keyFiles", "password"]);
    setOwnKey(null);
    setValue("keyFiles", chosen);
  };
  const onSuccess = (key: OwnKey): void => {
    setValue("password", "");
    setOwnKey(key);
  };
  const onError = ({ name, message }: Error): void =>
    setError(name === "PasswordError" ? "password" : "keyFiles", { message }, { shouldFocus: true });
  const unlock = (): void => {
    clearErrors(["keyFiles", "password"]);
    unlocking.mutate(undefined, { onSuccess, onError });
  };
  return (
    <Form className="flex flex-col gap-2" onSubmit={unlock}>
      <div className="flex items-center gap-3">
        <FileButton ref={files.ref} aria-describedby={`${id}-error ${id}-names`} allowsMultiple onChosen={choose}>
          Choose files
        </FileButton>
        <span id={`${id}-names`} className="min-w-0 text-muted text-sm wrap-anywhere">
          {files.value.map(({ name }) => name).join(", ") || "One .p12 or .pfx file, or the key and certificate as PEM"}
        </span>
      </div>
      <FieldError id={`${id}-error`} message={fieldState.error?.message} />
      <TextField
        control={control}
        name="password"
        label="Password, if it has one"
        kind="password"
        isHidden={files.value.length === 0 || ownKey !== null}
        rules={{ onChange: () => clearErrors("password") }}
        beside={
          <Button type="submit" isPending={unlocking.isPending}>
            Unlock
          </Button>
        }
      />
      {ownKey && (
        <Notice role="status">
          Certificate of <b>{ownKey.certificate.name}</b>, valid {validityText(ownKey.certificate)}.
        </Notice>
      )}
    </Form>
  );
}
