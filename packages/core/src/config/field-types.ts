// What `field` makes. A user's declaration files name these, and under pnpm they cannot reach TypeBox itself.
export type {
  TArray as ListField,
  TBoolean as BooleanField,
  TInteger as IntegerField,
  TNumber as NumberField,
  TObject as ObjectField,
  TRecord as MapField,
  TString as TextField,
  TUnknown as UncheckedField,
  TUnsafe as ChoiceField,
} from '@sinclair/typebox';
