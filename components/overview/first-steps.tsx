import clsx from "clsx";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { NewActor } from "@/components/actors/actor-dialog";
import { curlCommand } from "@/components/playground/curl";
import { playgroundLink } from "@/components/playground/request";
import { NewResource } from "@/components/resources/new-resource";
import { NewRole } from "@/components/roles/role-dialog";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { ButtonLink } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { CodeBlock } from "@/components/ui/code-block";
import { TextLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import { firstQuestion, type Progress } from "./progress";

interface Step {
  title: string;
  done: boolean;
  text: ReactNode;
  action: ReactNode;
  below?: ReactNode;
}

function stepsOf({ snapshot, runtime }: Viewer, progress: Progress): Step[] {
  const [role] = snapshot.all("role");
  const [actor] = snapshot.all("actor");
  const question = firstQuestion(snapshot, Date.now());
  return [
    {
      title: "Describe a resource",
      done: progress.hasResource,
      text: "A kind of thing that your services protect, such as an invoice, with the actions that can be taken on it.",
      action: <NewResource hasDomains={snapshot.count("domain") > 0} />,
    },
    {
      title: "Create a role that allows something",
      done: progress.hasGrant,
      text: "Choose what it allows in a grid of resources and actions.",
      action: role ? <ButtonLink variant="primary" href={links.role(role.id)}>Choose what it allows</ButtonLink> : <NewRole />,
    },
    {
      title: "Give the role to an actor",
      done: progress.hasHolder,
      text: "An actor is a person or a program, under the id that your services know it by.",
      action: actor ? <ButtonLink variant="primary" href={links.actor(actor.id, { tab: "roles" })}>Assign a role</ButtonLink> : <NewActor />,
    },
    {
      title: "Create an API key",
      done: progress.hasKey,
      text: "A service sends it with each question. A key of the kind “decide” can ask, and can change nothing.",
      action: <ButtonLink variant="primary" href={`${links.settings}/keys`}>Go to API keys</ButtonLink>,
    },
    {
      title: "Ask from a service",
      done: progress.hasAsked,
      text: <>Put the key in <code className="font-mono text-xs">KEY</code> and send a check, or <TextLink href={question ? playgroundLink(question) : links.playground}>try it in the playground</TextLink> first.</>,
      action: null,
      below: question && <CodeBlock code={curlCommand(runtime.config.url, "check", question)} className="mt-2" />,
    },
  ];
}

/** The way from an empty database to a first check. Only the next step has a button. */
export function FirstSteps({ viewer, progress }: { viewer: Viewer; progress: Progress }): ReactNode {
  const steps = stepsOf(viewer, progress);
  const next = steps.find(({ done }) => !done);
  const description = <>{steps.filter(({ done }) => done).length} of {steps.length} done.<AdminOnly> Already have roles in a file or a spreadsheet? <TextLink href={links.import}>Import them</TextLink>.</AdminOnly></>;
  return (
    <Section title="First steps" description={description}>
      <Card flush>
        <ol className="divide-y">
          {steps.map((step, i) => (
            <li key={step.title} aria-current={step === next ? "step" : undefined} className="flex flex-wrap items-start gap-3 px-4 py-3">
              <span className={clsx("mt-px grid size-5 shrink-0 place-items-center rounded-full text-xs font-medium", step.done ? "bg-success-soft text-success" : step === next ? "bg-accent-solid text-white" : "bg-hover text-muted")}>
                {step.done ? <Check role="img" aria-label="Done" className="size-3" /> : i + 1}
              </span>
              <div className="min-w-0 flex-1 basis-56">
                <p className={clsx("font-medium", step.done && "text-muted")}>{step.title}</p>
                {!step.done && <><p className="text-muted">{step.text}</p>{step.below}</>}
              </div>
              {step === next && step.action && <AdminOnly><div className="self-center">{step.action}</div></AdminOnly>}
            </li>
          ))}
        </ol>
      </Card>
    </Section>
  );
}
