import type { CaseColumn, CaseValue } from '#core/recorders';
import type {
  BaselineState,
  DesignedSystem,
  OperatorFindings,
  OperatorSettings,
  OutageOptions,
} from '#resiliency';

export interface ScenarioFindings extends OperatorFindings {
  /** With the baseline, `runResiliencyEvaluation` takes them as they are. */
  readonly options: OutageOptions;
  readonly settings: OperatorSettings;
}

/** One search by the optimizer, and the check on every start that followed it. */
export interface SearchRound {
  /** How many starts the search evaluated at each design. */
  readonly starts: number;
  readonly evaluations: number;
  readonly objective: number;
  /** Over every start. */
  readonly LOLP: number;
  /** Whether every constraint held over every start. */
  readonly feasible: boolean;
}

/** How far from the best possible a design can be, as the branch and bound over sizes found. */
export interface SearchProof {
  /**
   * No design within the variables' bounds meets the limits at a better objective. That holds if the objective
   * is convex and the assets are linear in the continuous sizes, as they were at every design evaluated.
   */
  readonly bound: number;
  /** The distance from the objective to the bound, as a share of the objective. */
  readonly gap: number;
}

/** The best design at one limit. */
export interface FrontierPoint {
  readonly limit: number;
  /** As in `SearchProof`. Absent if the optimizer searched. */
  readonly bound?: number;
  /** Absent if no design within the bounds was found to meet the limit. */
  readonly design?: {
    readonly objective: number;
    /** The limited metric and the mean unserved energy (MWh), over every start. */
    readonly LOLP: number;
    readonly mean_EUE: number;
    /** One for each of the frontier's `variables`. */
    readonly values: readonly (CaseValue | undefined)[];
  };
}

export interface Frontier {
  /** The output that is limited, such as `resiliency.LOLP`. */
  readonly metric: string;
  readonly objective: CaseColumn;
  readonly variables: readonly CaseColumn[];
  /** From the strictest limit. */
  readonly points: readonly FrontierPoint[];
}

/** What a plant with a `resiliency` block adds to the results of a run. */
export interface OutageFindings {
  /** The final design. */
  readonly system: DesignedSystem;
  /** The charges that its controllers keep. */
  readonly baseline: BaselineState;
  readonly scenarios: Readonly<Record<string, ScenarioFindings>>;
  /** After an optimization. */
  readonly rounds?: readonly SearchRound[];
  readonly proof?: SearchProof;
  /** Why the study's optimizer searched, and not the branch and bound. It gives no proof. */
  readonly obstacle?: string;
  readonly frontier?: Frontier;
}
