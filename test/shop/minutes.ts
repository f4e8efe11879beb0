/** The checker: whether a minute is worked, by Date and by looking at every shift of today and the days before. */
export function isWorked({ workingDays, shifts, holidays = [], overtime = [] }, minute) {
  const today = Math.floor(minute / 1440);
  const covers = (midnight) => (span) =>
    minute * 60 >= midnight + span.from && minute * 60 < midnight + span.to;
  const isOnShift = (date) => {
    const weekday = (new Date(date * 864e5).getUTCDay() + 6) % 7;
    const isNamed = shifts.some(({ days }) => days?.[weekday]);
    const applies = ({ days }) => (days ? days[weekday] : !isNamed);
    return (
      workingDays[weekday] && !holidays.includes(date) && shifts.filter(applies).some(covers(date * 86400))
    );
  };
  return [today, today - 1, today - 2].some(isOnShift) || overtime.some(covers(0));
}
