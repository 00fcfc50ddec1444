export type { BillingMonth } from './billing-months.js';
export { Billing, type MonthlyBill } from './billing.js';
export { successorOf } from './net-metering.js';
export { readTariff, tariffField, type TariffConfig } from './read-tariff.js';
export { ALL_MONTHS, NO_CHARGES, type Tariff, type Tier } from './tariff.js';
export { parseUrdb } from './urdb.js';
