// Phrases that mark what a name or a header is beyond its words' meanings, as `foldText` spells them. Model-written.
import { foldText } from "../../shop/fold-text";

const MACHINES =
  "machines|maschinen|maquinas|macchine|maszyny?|stroj[eu]|makineler|станк(?:а|и|ов)|work ?cent(?:er|re)s|stations|resources";

/** The label of a row or a column that says how many like machines there are. */
export const COUNTS = new RegExp(
  `^(((number|no|nr|nb|n|#|count|qty|parallel|identical|anzahl|nombre|numero|cantidad|liczba|ilosc|aantal|pocet|количество|число)\\.?( of| der| de| di)? ?)?(${MACHINES})( (count|available|per stage|in parallel))?|machine count|maschinen(an)?zahl|makine sayisi|jumlah mesin|(机器|设备|設備|機械)?台数|(机器|设备|設備|機械)数量?|${foldText("(설비|기계)? ?대수")}):?$`,
);

/** "Lathe (2 machines)", "Lathe (x2)", "Lathe ×2", "Dry (any)". One of its groups is the count. */
export const COUNT_IN_NAME = new RegExp(
  `\\s*(?:[([](?:(\\d+) ?(?:[x×台]|대|machine|máquinas|units|${MACHINES})|[x×] ?(\\d+)|(any))[)\\]]|× ?(\\d+)$)`,
  "iu",
);

/** "Lathe x2" and "2x Lathe" are "Lathe ×2". "Haas X2" is a model, and "Plate 20 x 2" a size. */
export function withTimesSign(name: string): string {
  return name
    .replace(/^([1-9]\d?) ?[x×] (\p{L}.*)$/u, "$2 ×$1")
    .replace(/(\p{L}{2}) x ?([1-9]\d?)$/u, "$1 ×$2");
}

const PIECE =
  "(?:pieces?|pcs?|pce|units?|unit[ae]|unidad(?:es?)?|parts?|items?|ea|stuck|stk?|teile?|piezas?|uds?|pezz[oi]|pz|pecas?|sztuk[aei]?|szt|stuks?|kus|ks|adet|шт|件|个|個)";
const PER = "(?:/|\\b(?:per|pro|je|par|por|al|an?|na) ) ?";
const END = "(?![\\p{L}\\d])\\.?";

/** "min/pc", "per piece". */
export const PER_PIECE = new RegExp(`${PER}${PIECE}${END}`, "u");
/** "min/100", "per 1,000 pcs". Its groups are any unit before it, and the number of pieces. */
export const PER_LOT = new RegExp(
  `\\b(?:(min\\w*|h|hrs?|s|sec|std) ?/|per|pro|je|par|por) ?(1[.,]?00+)\\b ?(?:${PIECE}${END})?`,
  "u",
);
/** The header of a column that says for how many pieces each row's time is. */
export const BASE_QUANTITY = /^(bmsch|basismenge|base.?q|(quanti|cantid)\w+ (de )?bas)/i;
/** Words that say so by themselves. */
export const PIECE_TIME = /\b(stuckzeit\w*|zeit je einheit|unit time|piece time)\b|单件/;
/** "pcs/h", "pieces per minute". Its group may be a unit of time. */
export const PIECES_PER = new RegExp(`(?:^|[^\\p{L}/])${PIECE}\\.? ?${PER}(\\p{L}+)${END}`, "u");

/** A header, and a cell, which say that some rows are done or no longer count. */
export const VOID_HEADER = /^(in)?a[ck]tive?$|delet|cancel|losch|storn|\b(done|completed?|erledigt)\b/;
export const VOID_CELL = /^(cancel|delet|storn|ann?ul+(é|ad))|\b(dlt|cnf)\b/i;

/** What is still to do of a planned time. */
export const REMAINING =
  /^(remain\w*|left|rest(zeit|dauer|ante?s?|erend)?|offen|residu\w*|pozosta\w*|zbyva\w*|kalan|остат\p{L}*|sisa)$/u;

/** The header of a column of step numbers that has no word for "step". */
export const SEQUENCE = /^(seq|reihenf|secuen|kolejn|folge|volgorde|poradi|sira|urutan)/;

/** The header of a column of routes. */
export const ROUTE =
  /^(rout(e|es|ing)|path|ruta|rota|gamme|percorso|ciclo|arbeitsfolge|marszruta|trasa|маршрут|工艺路线)$/;

/** What parts the machines of a route, the plainest first. */
export const ROUTE_SIGNS = [
  /\s*(?:[-=]+>|[→⇒➔➜>»])\s*/,
  /\s*[,;|、，]\s*/,
  /\s+[-–—]\s+/,
  /\s*[-–—]\s*/,
  /\s*\/\s*/,
  /\s+/,
  /[^\p{L}\d]+/u,
];

/** What parts the machines that can each do a step. */
export const OR_SIGN = /\s*[,;|/、，]\s*|\s+(?:or|oder|ou|o|lub|of|nebo|veya|atau|или)\s+/i;

/** A word for a job that, beside another, is one of its steps. */
export const TASK = /^(tasks?|tache|tarea|tarefa|aufgabe|zadanie|taak|gorev|tugas|задача|任务)$/;

/** The words that stand for a place in the order. */
export const FIRST_OR_LAST = /^(?:(first)|last)$/i;

/** Units that have no fixed length in working time. */
export const WEEKS_OR_MONTHS =
  /^(weeks|wks|months|wochen|monate|semaines|mois|semanas|meses|settimane|mesi)$/;

/** What a printed report has between its rows. */
export const PAGE_NUMBER = /^(page|seite|p[aá]gina|strona):? \d+(\b.{1,4}\d+)?$/i;

/** In place of a family, under From or To. */
export const ANY_FAMILY =
  /^(\*|any(thing)?( other| else)?( family| colou?r)?|all( others?| families)?|every(thing)?( else)?|others?|(the )?rest|else|alle( anderen)?|andere|beliebig|jede[rs]?|sonstige|tou(s|t|tes)|autres?|tod[ao]s|cualquiera?|otr[ao]s|qualquer|tutt[ei]|qualsiasi|altr[ei]|wszystkie|dowoln[aey]|inne)$/;

/** In place of a changeover's time. */
export const FORBIDDEN =
  /^([x×✗✘]|no|never|forbidden|prohibited|impossible|not (allowed|possible)|nein|nie|verboten|non|jamais|interdit|nunca|prohibido|proibido|mai|vietato)$/i;
/** Those that, between two jobs of one family, only say that there is no changeover. */
export const CROSSED_OUT = /^([x×✗✘]|no|nein|non)$/i;

/** In place of a machine's shifts. */
export const ROUND_THE_CLOCK = /^(24 ?[/x×] ?7|24 ?h(ours|rs)?|always|continuous|non-?stop)$/i;

/** Words that, before a row of numbers, are no job's name. Others that have a meaning may be, as Price and Media are. */
export const HEADS_A_FIGURE =
  /^(costs?|rates?|\w*kosten|\w*satz|average|avg|mean|median|count|capacity|efficiency|oee|utili[sz]ation|workload|operators|workers|qty|quantit\w+|release\w*|makespan|kapazitat|auslastung|\w*menge|anzahl)$/;
