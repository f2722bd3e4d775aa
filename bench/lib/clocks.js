/** Two ways to tell the time, in milliseconds. */
export const CLOCKS = {
  wall: () => performance.now(),
  /** What this process has used of the processors, which other work on the machine disturbs less. */
  cpu() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};
