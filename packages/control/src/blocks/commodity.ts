/** @deprecated Internal. Use a block's own options, such as `StorageBlockOptions`. */
export interface CommodityOptions {
  /** What the block's port carries. Default: electricity. */
  readonly commodity?: string;
}

export const DEFAULT_COMMODITY = 'electricity';
