/** An ordinary recalculation skips a cell whose inputs have not changed, even if it is an error. */
export function recalculateAll(): Promise<void> {
  return Excel.run(async (context) => {
    context.workbook.application.calculate("Full");
    await context.sync();
  });
}
