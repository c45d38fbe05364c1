// Issues without the engine: compiling has listed each way in which the schema can fail, in the
// library's words. What is left is what depends on the value.
import { memberOf, type Path } from "../engine/index.js";
import { IssueList, maxIssuesOf, type Entry } from "../issues/issue-list.js";
import type { Demand, Issue, Subject } from "../issues/issue.js";
import { reword } from "../issues/messages.js";
import { hintOf, nameSubject, subjectOf, whatWasFound, type Found } from "../issues/subject.js";
import { isSecretName } from "../issues/write-only.js";
import type { Explain } from "./schema.js";

/** One way to fail. The code makes it anew for each issue, which takes over its parts. */
export interface Site {
  /** Of the sites at one path, those that have the same sentence have the same number. */
  readonly says?: number;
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
  readonly isSecret?: boolean;
}

/** `complete` adds to the site's demand what depends on the value, such as a suggestion. */
export type Tell = (
  site: Site,
  path: Path,
  found?: Found,
  complete?: (demand: Demand, subject: Subject) => Demand,
) => void;

function issueAt(isHidden: boolean, ...[site, path, found, complete]: Parameters<Tell>): Issue {
  const { by, text = [], rule } = site;
  let { demand, message = text[0] } = site;
  let params = by?.params;
  if (demand) {
    const subject = subjectOf(
      demand,
      path,
      found,
      isHidden || site.isSecret || path.some(isSecretName),
    );
    demand = complete?.(demand, subject) ?? demand;
    params = { ...subject, ...(by ? { ...params, demand } : demand.params) };
    message =
      site.message ??
      text.join(nameSubject(subject, site.labels ?? {})) +
        whatWasFound(demand, subject) +
        hintOf(demand);
  }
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
  (
    find: (value: unknown, tell: Tell, member: typeof memberOf) => void,
    unexplained?: () => Site,
  ): Explain =>
  (value, options) => {
    const maxIssues = maxIssuesOf(options);
    const list = new IssueList<Entry & { readonly finish: () => Issue }>();
    const tell: Tell = (site, ...given) => {
      if (list.size >= maxIssues) return;
      const issue = issueAt(options?.showValues === false, site, ...given);
      list.add({
        issue: { ...issue, message: `${site.says}` },
        isRule: !!site.by,
        labels: site.by,
        finish: () => (site.message === undefined ? reword(issue, options) : issue),
      });
    };
    find(value, tell, memberOf);
    if (list.size === 0 && unexplained) tell(unexplained(), []);
    return list.entries().map(({ finish }) => finish());
  };
