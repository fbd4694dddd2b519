/** All that the first screen knows of parameter studies. */
import { ChartSpline } from "lucide-react";
import {
  lazy,
  Suspense,
  use,
  useEffect,
  useRef,
  type ComponentType,
  type ReactElement,
} from "react";
import { create } from "zustand";
import type { FieldPath, StudyIssue } from "../../parameters/study-error.ts";
import { optionOf } from "../../study/edits/blank.ts";
import { parameterStudySchema } from "../../study/parameter-study/schema.ts";
import { Notice } from "../controls/notice.tsx";
import { Panel } from "../controls/panel.tsx";
import { Popover } from "../controls/popover.tsx";
import { EveryContact } from "../editor/form/commit.ts";
import { useForm } from "../editor/form/form-state.ts";
import { Section } from "../editor/section.tsx";
import { useWorkspace } from "../state/workbench.ts";

function Unloaded(): ReactElement {
  return <Notice tone="error" title="This part could not be loaded. Reload the page." />;
}

function part<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => ({ default: await load().catch(() => Unloaded) }));
}

const Body = part(async () => (await import("./study-panel.tsx")).StudyPanel);
const Banner = part(async () => (await import("./visit-banner.tsx")).VisitBanner);
const Form = part(async () => (await import("./form/study-form.tsx")).StudyForm);
const Menu = part(async () => (await import("./form/vary-menu.tsx")).VaryMenu);

export function ParameterStudyPanel(): ReactElement {
  return (
    <Suspense fallback={<Panel title="Parameter study">{null}</Panel>}>
      <Body />
    </Suspense>
  );
}

export function OpenCaseBanner(): ReactElement {
  const visit = useWorkspace(({ visited }) => visited);
  return <Suspense>{visit && <Banner visit={visit} />}</Suspense>;
}

export function VaryButton({ label, path }: { label: string; path: FieldPath }): ReactElement {
  const toEveryContact = use(EveryContact);
  return (
    <span className="vary">
      <Popover label="Vary" title={`Sweep or optimise: ${label}`} icon={ChartSpline} compact>
        <Suspense>
          <Menu path={path} toEveryContact={toEveryContact} />
        </Suspense>
      </Popover>
    </span>
  );
}

/** Counts the requests to bring the form into view. */
export const useSummons = create<number>(() => 0);

const owns = ({ path }: StudyIssue): boolean => path[0] === "parameterStudy";

export function ParameterStudySection(): ReactElement {
  const kind = useForm(({ draft }) => draft.parameterStudy?.kind);
  const summons = useSummons();
  const box = useRef<HTMLDivElement>(null);
  const heeded = useRef(summons);
  useEffect(() => {
    if (summons === heeded.current) return;
    heeded.current = summons;
    box.current?.querySelector("button")?.focus();
    box.current?.scrollIntoView({ block: "nearest" });
  }, [summons]);
  return (
    <div ref={box}>
      <Section
        key={`${summons} ${kind ?? ""}`}
        title="Parameter study"
        summarise={() => (kind ? optionOf(parameterStudySchema, kind).label : "None")}
        owns={owns}
        startsOpen={kind !== undefined}
      >
        <Suspense>
          <Form />
        </Suspense>
      </Section>
    </div>
  );
}
