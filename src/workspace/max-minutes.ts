/** The longest that a pack may allow. Two weeks: room for any take-home task, and within what one timer can wait. */
export const MAX_MINUTES = 20_160;
