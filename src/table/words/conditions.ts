// The headers of conditions that no plan keeps yet, as `plainPhrase` spells them. The words are model-written.
import { plainPhrase } from "./progress";

const CONDITIONS = {
  wait: /\b(max(imum)?|min(imum)?|cooling|drying|curing) (wait|hold|delay|queue)|^wait(ing)?( time)? (after|before)\b|^wait( time)?$|^(queue|move|transport|transfer|transit) (time|hours|hrs|min\w*|days)$|^(liegezeit|transportzeit)/,
  lead: /^((supplier|outside|subcontract) )?lead ?(time|days|hours)\b|^(supplier|subcontract) days$/,
  load: /^(holds|(orders|jobs|pieces|batches) per load|recipe)$|\b(oven|furnace|kiln|bath|bake|baking) temp(erature)?$/,
  pause: /^(can (pause|be (paused|interrupted|split))|interruptible|pre ?empt\w*|splittable)$/,
  fixed: /^(fixed|locked|pinned) (start|machine)$/,
  person:
    /^(operators?|person|people|workers?|employees?|staff|crew( size)?|labou?r|skills?|can run|needs a person|assigned to|bediener|mitarbeiter|operateur|operario|operatore|operador|操作员|作業者)( (name|id|no|required|needed))?$/,
  tool: /^(tools?|tooling|fixtures?|jigs?|moulds?|molds?|dies?|werkzeuge?|outil(lage)?s?|moule|molde|stampo|模具|金型)( (name|id|no|code))?$/,
  after:
    /^(after|waits for|depends on|dependenc(y|ies)|pred(ecessors?|s)?|successors?|precedence|parent|vorganger|predecesseurs?|predecesor(es|a)?|前置工序|紧前工序)( (order|job|step|station|op|operation|task|wo)s?)?( (id|no)s?)?$/,
};

export type Condition = keyof typeof CONDITIONS;

export function conditionNamed(header: string): Condition | undefined {
  const words = plainPhrase(
    header
      .slice(0, LONGEST)
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .replace(/[([].*/, ""),
  );
  return (Object.keys(CONDITIONS) as Condition[]).find((condition) => CONDITIONS[condition].test(words));
}

const LONGEST = 60;

export function namesHolidays(header: string): boolean {
  return /\b(holidays?|feiertage?|feries?|festivos?)\b/.test(plainPhrase(header.slice(0, LONGEST)));
}

/** Its numbers would pass for times. A person or a tool can be a machine, and "After" a time. */
export function isNeverAMachine(header: string): boolean {
  const condition = conditionNamed(header);
  return condition === "wait" || condition === "lead" || condition === "load";
}
