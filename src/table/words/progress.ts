// How planners and their systems say how far a job has got, as `foldText` spells it. Model-written.
import { foldText } from "../../shop/fold-text";
import type { Label } from "./labels";
import { REMAINING } from "./marks";
import { meaningOf } from "./vocabulary";

export type State = "done" | "running" | "open" | "hold";

/** Phrases with commas between them. */
function phrases(list: string): string[] {
  return list.split(",").map(plainPhrase);
}

/** "In-Progress" and "in_progress" are "in progress". */
export function plainPhrase(text: string): string {
  return foldText(text)
    .replace(/[\s_.!:-]+/g, " ")
    .trim();
}

/** In the place of a time. Few, since elsewhere in a table they must not be mistaken for a header or a name. */
const DONE_MARKS = new Set(phrases("done, erledigt, fertig, fait, hecho, fatto, feito, zrobione"));

export function isDoneMark(text: string): boolean {
  return DONE_MARKS.has(plainPhrase(text));
}

/** Words that can mean either, such as ready, confirmed and cancelled, are left for the planner to settle. */
const STATES: Record<State, string[]> = {
  done: [
    ...DONE_MARKS,
    ...phrases(`finished, complete, completed, closed, shipped, delivered, dispatched, despatched, invoiced, ✓, ✔,
      abgeschlossen, beendet, geliefert, termine, terminee, fini, livre, terminado, terminada, completado, finalizado,
      entregado, finito, completato, concluido, zakonczone, gotowe, klaar, gereed, hotovo, tamamlandi, selesai,
      выполнено, завершено, 完成, 已完成, 完了, 완료`),
  ],
  running:
    phrases(`running, in progress, progress, in process, started, wip, work in progress, in work, in production,
    ongoing, under way, underway, lauft, laufend, in arbeit, in bearbeitung, begonnen, gestartet, en cours, en curso,
    en proceso, in corso, in lavorazione, em andamento, w toku, w trakcie, bezig, в работе, 进行中, 作業中, 진행중`),
  hold: phrases(`on hold, hold, held, blocked, suspended, angehalten, gesperrt, zuruckgestellt, suspendu, bloque,
    suspendido, bloqueado, sospeso, bloccato, wstrzymane, 暂停, 保留`),
  open: phrases(`open, new, to do, todo, not started, not begun, not done, unstarted, planned, unplanned, scheduled,
    unscheduled, released, created, pending, waiting, queued, in queue, next, backlog, ordered, approved, accepted,
    firm, firm planned, firmed, ready to start, late, overdue, rush, urgent, offen, neu, geplant, freigegeben,
    eroffnet, wartend, ouvert, a faire, planifie, en attente, abierto, pendiente, planificado, nuevo, aperto, da fare,
    pianificato, in attesa, aberto, pendente, planejado, otwarte, nowe, zaplanowane, gepland, nieuw, новый, 未开始,
    未着手, 대기`),
};

const STATE_OF = new Map(
  (Object.keys(STATES) as State[]).flatMap((state) => STATES[state].map((word) => [word, state] as const)),
);

export function stateNamed(text: string): State | undefined {
  return STATE_OF.get(plainPhrase(text));
}

/** A header that leaves no doubt, so that a word under it which is not known is asked about. */
export const STATUS = /^((step|op|operation|vorgangs?|job) ?)?(status|statut)$/;
export const STEP_STATUS = /^(step|op|operation|vorgangs?) ?(status|state|statut)$/;
export const ORDER_STATUS = /^((work |production )?order|wo|job|auftrags) ?(status|state)$/;

/** The pieces that are made already. */
export const QUANTITY_DONE =
  /^((qty|quantity|pieces|pcs) (done|made|completed?|finished|produced|good|reported)|(done|completed?|finished|produced|good|reported|yield) (qty|quantity|pieces|pcs)|(gut|ist|fertig) ?menge|(qte|quantite) (faite|produite|realisee)|cantidad (producida|realizada)|完成数量|完工数量)$/;

/** These say the same only over words for done or running. */
export const LOOSE_STATUS =
  /^((work |production )?order |wo |production |auftrags)?(status|state|progress|done|erledigt|stage|etat|estado|stato|situacao|stan|stav|durum|статус|状态|状態|상태)$/;

export const AT =
  /^(((now|currently|running|is) )?at|running on|at machine|current (machine|station|work ?cent(er|re))|lauft auf|aktuelle maschine)$/;

/** "Left", "Time left", "Remaining (h)", but not "Qty left" or "Left saw". */
export function isHeadedLeft({ words, otherUnit }: Label): boolean {
  return (
    !otherUnit &&
    words.some((word) => REMAINING.test(word)) &&
    words.every((word) => REMAINING.test(word) || meaningOf(word) === "time" || word === "work")
  );
}

export function headsProgress(label: Label): boolean {
  return [STATUS, AT].some((header) => header.test(plainPhrase(label.text))) || isHeadedLeft(label);
}

/** The most important first. Each level counts twice as much as the next, and an empty cell is normal. */
const PRIORITIES = [
  "rush, urgent, asap, express, critical, emergency, hot, top, highest, very high, eilig, eilauftrag, dringend, sofort, urgente, pilne, spoed",
  "high, important, hoch, wichtig, haute, elevee, alta, alto, wysoki, hoog",
  "normal, medium, standard, regular, mid, med, mittel, normale, moyenne, media, medio, normalny, sredni, normaal",
  "low, lowest, very low, filler, niedrig, gering, basse, faible, baja, bassa, baixa, niski, laag",
].map(phrases);

export const NORMAL_PRIORITY = 2;

/** How many times a job with this priority counts: 8 for rush, 4 for high, 2 for normal and 1 for low. */
export function priorityNamed(text: string): number | undefined {
  const word = plainPhrase(text).replace(/ (priority|order|job)$/, "");
  const level = PRIORITIES.findIndex((words) => words.includes(word));
  return level < 0 ? undefined : 2 ** (PRIORITIES.length - 1 - level);
}
