/** Runs every check, so that one failure does not hide the next. */
export function runChecks(checks) {
  const failures = Object.entries(checks).flatMap(([name, check]) => {
    try {
      check();
      return [];
    } catch (error) {
      return [`${name}: ${error?.stack ?? String(error)}`];
    }
  });
  if (failures.length > 0) throw new Error(failures.join('\n\n'));
  console.log(`ok, ${Object.keys(checks).length} checks: ${Object.keys(checks).join('; ')}`);
}
