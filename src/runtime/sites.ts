// Issues without the engine: compiling has listed each way in which the schema can fail, in the
// library's words. What is left is what depends on the value.
import { memberOf, suggest, type Path } from "../engine/index.js";
import { IssueList, maxIssuesOf, type Entry } from "../issues/issue-list.js";
import type { Demand, Issue } from "../issues/issue.js";
import { reword } from "../issues/messages.js";
import {
  copyInto,
  hintOf,
  nameSubject,
  sizeOf,
  subjectOf,
  whatWasFound,
  withSuggestion,
} from "../issues/subject.js";
import { isSecretName } from "../issues/write-only.js";
import { withoutBlanks } from "../tree/index.js";
import type { Explain } from "./schema.js";

/** One way to fail. */
export interface Site {
  /** Sites that have the same sentence have the same number. */
  readonly says: number;
  /** The `keywordLocation`. */
  readonly at: string;
  /** Its code, if that is a rule's, with the params that the rule adds. */
  readonly by?: Pick<Issue, "code"> & { readonly params: object };
  /** What is asked of the value at the issue's path, unless a rule says it all. */
  readonly demand?: Demand;
  /** The sentence: with a demand, what stands before and after the value's name. */
  readonly text?: readonly string[];
  /** The author's own, in its place. */
  readonly message?: string;
  readonly rule?: string;
  readonly labels?: Parameters<typeof nameSubject>[1];
  readonly shows?: "value" | "count";
  readonly isSecret?: boolean;
}

/** What the compiled code is given to work with. */
export interface Reporter {
  /** `more` adds to the params of the site's demand. */
  tell(site: Site, path: Path, value?: unknown, more?: object): void;
  readonly memberOf: typeof memberOf;
  readonly suggest: typeof suggest;
  readonly withoutBlanks: typeof withoutBlanks;
}

function issueAt(site: Site, path: Path, isHidden: boolean, value: unknown, more?: object): Issue {
  const { by, text = [], shows, rule } = site;
  let { demand, message = text[0] } = site;
  let params = {};
  if (demand) {
    const found = shows && (shows === "count" ? { count: sizeOf(value) } : { value });
    const subject = subjectOf(
      demand,
      path,
      found,
      isHidden || site.isSecret || path.some(isSecretName),
    );
    demand = withSuggestion(
      { ...demand, params: { ...demand.params, ...more } } as Demand,
      subject,
    );
    params = copyInto({ ...subject }, by ? { ...by.params, demand } : demand.params);
    message =
      site.message ??
      text.join(nameSubject(subject, site.labels ?? {})) +
        whatWasFound(demand, subject) +
        hintOf(demand);
  } else copyInto(params, by!.params);
  return {
    code: (by ?? demand)!.code,
    path,
    message,
    params,
    keywordLocation: site.at,
    ...(rule && { rule }),
  } as Issue;
}

export const explainAtSites =
  (find: (value: unknown, reporter: Reporter) => void): Explain =>
  (root, options) => {
    const maxIssues = maxIssuesOf(options);
    const list = new IssueList<Entry & { readonly finish: () => Issue }>();
    const tell: Reporter["tell"] = (site, path, value, more) => {
      if (list.size >= maxIssues) return;
      const issue = issueAt(site, path, options?.showValues === false, value, more);
      list.add({
        issue: { ...issue, message: `${site.says}` },
        isRule: !!site.by,
        labels: site.by,
        finish: () => (site.message === undefined ? reword(issue, options) : issue),
      });
    };
    find(root, { tell, memberOf, suggest, withoutBlanks });
    return list.entries().map(({ finish }) => finish());
  };
