/**
 * Where issues are shown. A field on the screen claims the issues at and below its path, and each
 * section shows those of its issues that are unclaimed, so none can go unseen.
 */
import { useLayoutEffect, type ReactElement } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { isUnder, type FieldPath, type StudyIssue } from "../../../parameters/study-error.ts";
import { describeIssue } from "./describe-issue.ts";
import { useForm } from "./form-state.ts";

const MOST_SHOWN = 4;

const useClaims = create<readonly string[]>(() => []);

export function useHasIssues(path: FieldPath): boolean {
  return useForm(({ issues }) => issues.some((issue) => isUnder(issue.path, path)));
}

interface Claim {
  path: FieldPath;
  /** A group leaves the issues below it to its fields. */
  isGroup: boolean;
}

function covers({ path, isGroup }: Claim, issue: StudyIssue): boolean {
  return isUnder(issue.path, path) && !(isGroup && issue.path.length > path.length);
}

/** The messages for a field, which the caller must show. */
export function useFieldIssues(path: FieldPath, isGroup = false): string[] {
  const messages = useForm(
    useShallow(({ issues, draft }) =>
      issues
        .filter((issue) => covers({ path, isGroup }, issue))
        .map((issue) => describeIssue(draft, issue, path.length - 1)),
    ),
  );
  const claim = messages.length > 0 ? JSON.stringify({ path, isGroup }) : undefined;
  useLayoutEffect(() => {
    if (claim === undefined) return undefined;
    useClaims.setState((claims) => [...claims, claim], true);
    return () => useClaims.setState((claims) => claims.toSpliced(claims.indexOf(claim), 1), true);
  }, [claim]);
  return messages;
}

interface ProblemsProps {
  id?: string;
  messages: readonly string[];
}

export function Problems({ id, messages }: ProblemsProps): ReactElement | null {
  if (messages.length === 0) return null;
  return (
    <div id={id} className="problems" role="alert">
      {messages.slice(0, MOST_SHOWN).map((message, index) => (
        <p key={index}>{message}</p>
      ))}
      {messages.length > MOST_SHOWN && <p>{`… and ${messages.length - MOST_SHOWN} more.`}</p>}
    </div>
  );
}

export function UnclaimedIssues({ owns }: { owns: (issue: StudyIssue) => boolean }): ReactElement {
  const claimed = useClaims().map((claim) => JSON.parse(claim) as Claim);
  const messages = useForm(
    useShallow(({ issues, draft }) =>
      issues
        .filter((issue) => owns(issue) && !claimed.some((claim) => covers(claim, issue)))
        .map((issue) => describeIssue(draft, issue, issue.path.length > 1 ? 1 : 0)),
    ),
  );
  return <Problems messages={messages} />;
}
