const ROOM_CELSIUS = 20;

/**
 * A pack at one temperature T, heated by Q watts from its current and cooled by a room at 20 °C:
 *
 *   heatCapacity × dT/dt = Q − conductance × (T − 20)
 *
 * Q is constant within a step, so T approaches its steady state exponentially.
 */
export class PackTemperature {
  private celsius = ROOM_CELSIUS;
  /** The shares of the distance to the steady state that are left at the end of a step, and on average. */
  private readonly leftAtEnd: number;
  private readonly leftOnAverage: number;

  /**
   * @param heatCapacity In J/K.
   * @param conductance To the room, in W/K.
   */
  constructor(
    heatCapacity: number,
    private readonly conductance: number,
    stepHours: number,
  ) {
    const timeConstants = (conductance * stepHours * 3600) / heatCapacity;
    this.leftAtEnd = Math.exp(-timeConstants);
    this.leftOnAverage = (1 - this.leftAtEnd) / timeConstants;
  }

  /** The mean temperature through the next step, in °C, at this many watts of heat. */
  meanAt(watts: number): number {
    return this.approach(watts, this.leftOnAverage);
  }

  step(watts: number): void {
    this.celsius = this.approach(watts, this.leftAtEnd);
  }

  private approach(watts: number, left: number): number {
    const steady = ROOM_CELSIUS + watts / this.conductance;
    return steady + (this.celsius - steady) * left;
  }
}
