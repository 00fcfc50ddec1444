import { stringify } from 'yaml';
import type { OperatorSettings, OutageOptions } from '#resiliency';

function mapped<T>(
  map: Readonly<Record<string, T>> | undefined,
  convert: (value: T) => unknown,
): object | undefined {
  const entries = Object.entries(map ?? {}).map(([key, value]) => [key, convert(value)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The YAML of an outage study that repeats one scenario of a plant on its saved design. */
export function outageStudyText(
  title: string,
  designFile: string,
  { options, settings }: { readonly options: OutageOptions; readonly settings: OperatorSettings },
): string {
  const { outageSpec: spec } = options;
  const { failures } = settings;
  const study = {
    designed_system: designFile,
    outage_spec: {
      duration_hours: spec.durationHours,
      recovery_hours: spec.recoveryHours,
      outaged_assets: spec.outagedAssets,
      derating_factors: mapped(spec.deratingFactors, (byId) => byId),
      per_asset_durations: mapped(spec.perAssetDurations, (byId) => byId),
      fuel_limits: mapped(spec.fuelLimits, ({ tank, supplyRate, generators }) => ({
        tank,
        supply_rate: supplyRate,
        generators,
      })),
    },
    wrap_around: options.wrapAround,
    critical_load_MW: options.criticalLoadMW,
    critical_load_share: options.criticalLoadShare,
    slack_penalty: options.slackPenalty,
    soc_slack_penalty: options.socSlackPenalty,
    operator_rule: settings.operatorRule,
    survival_hours: settings.longestHours,
    failures: failures && {
      assets:
        mapped(failures.reliability, (byId) =>
          mapped(byId, ({ availability, failureToStart, mttfHours, mttrHours, units }) => {
            return {
              availability,
              failure_to_start: failureToStart,
              mttf_hours: mttfHours,
              mttr_hours: mttrHours,
              units,
            };
          }),
        ) ?? {},
      samples: failures.samples,
      seed: failures.seed,
    },
  };
  return `# ${title}\n# Run it with plantwright resiliency.\n${stringify(study, { aliasDuplicateObjects: false })}`;
}
