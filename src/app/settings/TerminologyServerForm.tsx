import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { useForm } from "react-hook-form";
import { addressProblem } from "../../services/terminology/server";
import { Terminology } from "../../services/terminology/terminology";
import { Button } from "../../ui/Button";
import { Form, TextField } from "../../ui/Form";
import { Notice } from "../../ui/Notice";

interface TerminologyServerFormProps {
  readonly stored: string;
  readonly onChange: (address: string) => void;
}

const validate = (typed: string): string | undefined =>
  typed.trim() === "" ? undefined : addressProblem(typed.trim());

async function askServer(serverUrl: string): Promise<string> {
  const { notice } = await new Terminology({ serverUrl }).search("asthma", { domain: "problem" });
  return notice ?? "The server answers.";
}

export function TerminologyServerForm({ stored, onChange }: TerminologyServerFormProps): ReactNode {
  const { control, handleSubmit, trigger, watch } = useForm({
    mode: "onTouched",
    values: { address: stored },
    resetOptions: { keepDirtyValues: true, keepErrors: true, keepTouched: true, keepIsSubmitted: true },
  });
  // A faulty address is stored too, so that the typing is not lost. Its error shows when Settings opens again.
  useEffect(() => {
    if (stored) void trigger();
  }, [stored, trigger]);
  const address = watch("address").trim();
  const trial = useMutation({ mutationFn: askServer, networkMode: "always", gcTime: 0 });
  // Each change stores every list again, so the address is handed over only when typing ends.
  const keep = (): void => {
    if (address !== stored) onChange(address);
  };

  return (
    <Form
      className="flex flex-col gap-1"
      onSubmit={handleSubmit(keep, keep)}
      onKeyDownCapture={({ key }) => key === "Escape" && keep()}
    >
      <TextField
        control={control}
        name="address"
        label="Terminology server"
        placeholder="https://terminology.example.org/fhir"
        hint="Optional. Whatever is typed into a coded field is sent to this server."
        rules={{ validate, onBlur: keep }}
        beside={
          <Button isDisabled={address === ""} onPress={handleSubmit(() => trial.mutate(address))}>
            Test
          </Button>
        }
      />
      {trial.variables === address && (
        <Notice role="status">{trial.data ?? trial.error?.message ?? "Asking the server…"}</Notice>
      )}
    </Form>
  );
}
