/** Raise it whenever the same messages would be decided otherwise. Recordings state theirs. */
export const CORE_REVISION = 3;

/** The revision that last changed how q is learned. Older learners are not kept. */
export const LEARNER_REVISION = 1;

/** Before it, a user was still served after its backlog had been granted. A replay can ask for that. */
export const IDLE_WHEN_COVERED_REVISION = 1;

/** Before it, a shared MCS offered a user one band at a time. A replay can ask for that. */
export const SEVERAL_BANDS_REVISION = 2;

/** Before it, the average served rate counted deliveries. A replay can ask for that. */
export const FAIR_BY_GRANTS_REVISION = 3;

/** The revision that last changed `pi-fair`. Older formulas are not kept. */
export const PI_FAIR_REVISION = 3;
