// The headers and titles of the lists about machines, as `foldText` spells them. The words are model-written.
import { foldText } from "../../shop/fold-text";
import type { ListRole } from "../mapping/format";
import { FREE_FROM } from "./vocabulary";

export type Period = "down" | "extra";

export function isPeriod(column: string): boolean {
  return /^(down|extra)(From|To)$/.test(column);
}

const either = (words: string): string => `(?:${words.split(/,\s+/).join("|")})`;
const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`);

const DOWN = either(`down, down ?times?, maintenance, outages?, unavailable, stopped, blocked, out of service,
  breakdowns?, stillstande?, stillstandszeit(en)?, ausfall(zeit(en)?)?, wartung(en)?, gesperrt, arrets?, pannes?,
  indisponible, paradas?, mantenimiento, fermo( macchina)?, manutenzione, manutencao, przestoje?, postoje?`);
const EXTRA =
  either(`extra, extra (hours|time|shifts?), over ?time, uberstunden, mehrarbeit, zusatzschicht(en)?,
  sonderschicht(en)?, heures sup(plementaires)?, horas extras?, straordinari[oe]?, nadgodziny`);
const FROM = either(
  "from, start, starts, begin, begins, since, von, ab, beginn, de, du, debut, desde, inicio, da, dal, inizio, od",
);
const TO = either("to, until, till, end, ends, bis, ende, a, au, fin, hasta, al, fino a, fine, ate, fim, do");

const edgeOf = (period: string, edge: string): RegExp =>
  whole(`(?:${period} ${edge}|${edge} (?:of )?${period})`);

const COLUMNS: [ListRole, RegExp][] = [
  [
    "count",
    whole(
      either(`(machine )?count, qty, quantity, copies, how many, (number|no) of (machines|copies|units),
        parallel machines, anzahl( der)?( maschinen)?, maschinenanzahl, quantite, nombre de machines, cantidad,
        quantita, quantidade, n(umero)? d[ei] (maquinas|macchine), liczba( maszyn)?, ilosc`),
    ),
  ],
  [
    "group",
    whole(
      either(
        `(machine|resource|work ?cent(er|re)) (group|type|pool), group, (maschinen)?gruppe, groupe, grupo, gruppo, grupa`,
      ),
    ),
  ],
  [
    "efficiency",
    whole(
      either(
        `(time )?efficiency( %| factor| percent)?, effizienz, leistungsgrad, efficacite, rendement, eficiencia, efficienza, wydajnosc, 效率`,
      ),
    ),
  ],
  [
    "opens",
    whole(
      either(
        `opens( at)?, open from, opening time, shift (start|begin)s?( time| min(ute)?s?)?, schichtbeginn`,
      ),
    ),
  ],
  [
    "closes",
    whole(
      either(
        `closes( at)?, (open|available) (to|until), closing time, shift ends?( time| min(ute)?s?)?, schichtende`,
      ),
    ),
  ],
  ["freeFrom", FREE_FROM],
  [
    "shifts",
    whole(
      either(`shifts?, shift (times|hours|pattern), (work|working|opening|operating) hours, schicht(en|zeiten)?,
        arbeitszeit(en)?, horaires?, equipes, turnos?, horarios?, turni, orari[o]?, zmiany, godziny pracy`),
    ),
  ],
  [
    "workingDays",
    whole(
      either(`work(ing)? ?days, week ?days, arbeitstage, wochentage, jours (ouvres|travailles|de travail),
        dias (laborables|uteis|de trabajo|de trabalho), giorni lavorativi, dni (robocze|pracy)`),
    ),
  ],
  ["downFrom", edgeOf(DOWN, FROM)],
  ["downTo", edgeOf(DOWN, TO)],
  ["extraFrom", edgeOf(EXTRA, FROM)],
  ["extraTo", edgeOf(EXTRA, TO)],
];

/** Without a unit or a hint in brackets, and with words parted by single spaces, also in DownFrom and down_from. */
function plain(text: string): string {
  return foldText(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/[([].*/, "")
    .replace(/[\s_.:-]+/g, " ")
    .trim();
}

export function listColumnNamed(header: string): ListRole | undefined {
  const words = plain(header);
  return COLUMNS.find(([, pattern]) => pattern.test(words))?.[0];
}

const EDGES = [FROM, TO].map((edge) => whole(`${edge}(?: time)?`));

/** A bare From or To, which takes its meaning from the list's title. */
export function edgeNamed(header: string): "From" | "To" | undefined {
  const words = plain(header);
  return (["From", "To"] as const).find((_, i) => EDGES[i].test(words));
}

const PERIODS = [DOWN, EXTRA].map((period) => new RegExp(`\\b${period}\\b`));

export function periodInTitle(title: string): Period | undefined {
  const found = (["down", "extra"] as const).filter((_, i) => PERIODS[i].test(plain(title)));
  return found.length === 1 ? found[0] : undefined;
}

/** Beside a column of names, this header stands over counts. */
export const MACHINES =
  /^(machines|maschinen|maquinas|macchine|maszyny|units|(work)?stations|postes|puestos|postos|postazioni)$/i;

/** In place of a name, for overtime. */
export const ALL_MACHINES =
  /^(all|all machines|every machine|\*|alle|tous|toutes|tod[ao]s|tutt[ei]|wszystkie)$/i;

/** A title or a header that makes From and To the hours in which machines work. */
export function speaksOfHours(text: string): boolean {
  return /\b(calendar|shifts?|(open(ing)?|working) hours|weekday|schicht(en|plan)?|kalender|calendrier|calendario|turnos?)\b/.test(
    plain(text),
  );
}

export function namesDays(header: string): boolean {
  return /^(dates?|days?|week ?days?|day of week|datum|tag|wochentag|jour|fecha|dia|data|giorno|日期)$/.test(
    plain(header),
  );
}
