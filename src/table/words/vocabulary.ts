// The usual words in English, German, French, Spanish, Italian, Portuguese and Polish, as `fold` spells them,
// joined here by those of languages.ts and erp-fields.ts. Model-written.
// A quantity is the column that most easily passes for times, so it has words from other languages too.
// A star stands for the rest of a word, which catches endings and German compounds.
import type { Unit } from "../../shop/problem";
import { ERP_FIELDS } from "./erp-fields";
import { LANGUAGES } from "./languages";
import { anyOf, type Meaning, wordFinder, type WordKind, wordsOfKind } from "./word-list";

export type { Meaning };

const LISTS = [...LANGUAGES, ...ERP_FIELDS];

/** The words of a folded label. */
export const WORD = wordFinder(LISTS);

/** Where a label has words of several meanings, the first listed wins: "Order quantity" is a quantity. */
const MEANINGS: Record<Meaning, string> = {
  release: `release* ready earliest available availability arrival arrives rj freigabe* fruhest* verfugbar* bereit
    ankunft materialeingang disponib* liberation lancement arrivee liberacion llegada lanzamiento rilascio arrivo
    liberacao chegada dostepn* gotowosc* zwolnieni* uwolnieni* najwczesniej*`,
  start:
    "start starts started startzeit startdatum starttermin begin beginn anfang debut inicio inizio poczatek rozpoczeci*",
  money: `price* cost costs value revenue profit margin rate eur euro usd gbp chf pln *preis *preise *kosten wert
    *swert warenwert betrag umsatz *satz prix cout couts montant valeur tarif* taux precio* coste costes costo costos importe
    valor prezzo prezzi costi importo valore preco* custo custos cena ceny koszt* wartosc kwota stawka`,
  quantity: `qty quantit* qnty quant amount pieces pcs units batchsize *menge anzahl stuck stuckzahl stk
    losgrosse qte cantidad* cant ctd piezas unidades uds qta pezzi pz quantidade* qtd qtde pecas ilosc liczba
    sztuk sztuki szt antal antall maara kpl mennyiseg darab
    darabszam cantitate bucati kolicina`,
  weight: "weight weights wt wj mass *gewicht masse poids peso pesos massa waga masa ciezar",
  priority:
    "prio priorit* priorid* priorytet* urgency weighting gewichtung dringlichkeit urgence urgencia urgenza pilnosc",
  importance: "importance wichtigkeit importancia importanza waznosc",
  figure: `length width height depth thickness diameter area volume temperature week wk cw year month slack lateness
    tardiness overdue delay idle waiting stock leadtime sequence seq rank lange breite hohe dicke durchmesser flache
    temperatur *woche kw jahr monat verspatung wartezeit durchlaufzeit bestand reihenfolge rang longueur largeur
    hauteur epaisseur diametre semaine annee retard attente longitud ancho altura espesor diametro semana retraso
    espera secuencia lunghezza larghezza altezza spessore settimana ritardo attesa sequenza comprimento largura
    espessura atraso sequencia dlugosc szerokosc wysokosc grubosc srednica tydzien rok opoznienie kolejnosc`,
  due: `due duedate deadline* dj promised needed delivery deliver *termin fallig* liefer* *frist echeance* delai
    livraison limite vencimiento vence entrega plazo scadenza consegna termine vencimento prazo dostaw*`,
  total: `total totals subtotal* sum sums tot overall σ ∑ *summe *summen gesamt* ergebnis insgesamt totaux somme cumul* suma
    totales totale totali somma soma totais razem lacznie laczny ogolem kumul*`,
  summary: `count efficiency oee operators workers effizienz average avg mean median makespan capacity utili?ation workload durchschnitt* mittelwert kapazitat
    auslastung moyenne capacite promedio media capacidad capacita capacidade srednia obciazenie`,
  position: "position pos posicion posizione posicao pozycja poz platz",
  family:
    "family families group colo?r color *familie *gruppe farbe famille groupe couleur familia grupo famiglia gruppo colore cor rodzina grupa kolor",
  setup: "setup setups changeover* rust* umrust* reglage* preparacion attrezzaggio preparacao przezbroj* tpz",
  end: "end ends ended completion completed ende endzeit enddatum fertigstellung fin fine fim koniec zakonczeni*",
  date: "date dates *datum fecha data",
  time: `time times duration* processing process run runtime cycle *zeit *zeiten *dauer temps duree* tiempo* duracion
    tempo tempi durata duracao czas czasy tj`,
  machine: `machine machines mc workcent* workstation* station stations resource* equipment maschine* arbeitsplatz*
    anlage ressource* poste postes maquina* estacion recurso* puesto macchin* stazione risorsa postazione estacao
    posto maszyn* stanowisk* zasob* gniazdo`,
  step: `step steps operation operations op opn oper stage stages phase vorgang* arbeitsgang* arbeitsschritt schritt ag
    avo etape paso operacion etapa fase operazione operacao passo operacja operacji krok etap`,
  remark: `customer* client* remark* comment* note notes status state operator* worker employee owner supplier material* drawing type
    category shift size unit uom kunde* bemerkung* kommentar* notiz* hinweis* bediener werkstoff zeichnung* typ
    einheit schicht remarque* observa* statut operateur matiere unite nota notas comentario* estado operario
    unidad tipo osservazioni stato operatore operador unidade klient* uwag* komentarz* rysunek rysunku jednostka jm`,
  job: `job jobs order orders workorder wo po task tasks ticket lot batch project *auftrag *auftrage auftrags* bestell*
    aufgabe los charge projekt commande* ordre* tache* travail travaux pedido* orden ordenes trabajo* tarea* lote
    ot ordine ordini commess* lavoro lavori lotto odl ordem ordens trabalho* tarefa* encomenda* zleceni* zamowieni*
    zadani* partia`,
  item: `name names product products part parts item items article* description designation model sku *bezeichnung
    beschreibung artikel* produkt* teil teile* bauteil werkstuck nom produit* piece libelle nombre producto* pieza
    articulo* descripcion nome prodott* pezzo articol* descrizione produto* peca artigo* descricao nazwa wyrob*
    detal czesc opis`,
  id: `no nr num number id code ref reference serial sn sl index idx # *nummer *snr lfd numero nro codigo codice cod
    referencia riferimento lp numer kod indeks`,
};

export const PRECEDENCE = Object.keys(MEANINGS) as Meaning[];

const meanings = PRECEDENCE.map((meaning) => ({ meaning, pattern: listed(meaning, MEANINGS[meaning]) }));

export function meaningOf(word: string): Meaning | undefined {
  return meanings.find(({ pattern }) => pattern.test(word))?.meaning;
}

/** Phrases that mean something else than their words, each with the one word that says it. */
export const PHRASES: [RegExp, string][] = [
  [/\b((number|no\.?) of (machines|operators|workers)|anzahl (der )?maschinen)/, "count"],
  [
    /\b(work ?cent(er|re)|machine (group|type)|poste de \w+|(centro|puesto|posto) (d[ei] )?(tra|lav)\w+)/,
    "machine",
  ],
  [/\b(not before|nicht vor|au plus tot|pas avant|no antes|non prima|nao antes|nie wczesniej)/, "release"],
  [/\b((finish|complete|ready|ship|need|required?|done) (by|date)|au plus tard|fertig bis)\b/, "due"],
  [
    /\b((lot|batch) size|(number|no\.?) of \w+|(nombre|nb|numero|n\.?) d[ei] (pie|pez|pec|uni)\w+|(taille|tamano|tamanho) d[eou] lote?|wielkosc partii)/,
    "qty",
  ],
  [/\blead time/, "leadtime"],
  [/\b(step|op|run|cycle|setup)time\b/, "$1 time"],
  [/\b(job|order|part|product|item|sku|machine|resource|operation|op)(id|no|nr)\b/, "$1 $2"],
  [/\bset[- ]up|make.?ready/, "setup"],
  [/\bpart family/, "family"],
  [/^(l\. ?p|s[./] ?n|n ?[°o]?|n\. ?o)\.?$|\bn ?°/, " no "],
  [/^([drw])[_ ]?[ij]$/, "$1j"],
  [/^p[_ ]?\{?(i|j|ij)\}?$/, "time"],
  [/\btemp[_ .(]*[cfk]\b|° ?[cf]\b/, " temperature "],
];

/** Words that add nothing to a label's meaning. */
export const FILLER = listed(
  "filler",
  `of the in by for from at to per on all and grand net gross planned plan std standard est
  estimated eligible usable allowed possible required requested fixed production work shop sales der des ab bis am fur pro je soll geplant* feste de du la le
  les en par pour prevu* fixe fabrication del el por previst* fij? fabricacion produccion di della per fiss?
  produzione do da em fix? producao od na w dla planowan* stal? produkc* realizacji wykonania`,
);

/** Words that can as well name a stage of the work, so that numbers under them may be times. */
export const ALSO_A_STAGE =
  anyOf(`delivery deliver lieferung livraison entrega consegna dostawa colo?r color farbe couleur
  colore kolor drawing zeichnung material charge levering teslim teslimat dodani kleur barva renk warna
  ayar persiapan hazirlik 准备 準備 준비 完成 загрузка`);

/** What workshops do and do it on. Never needed to read a table, but it settles doubts without a question. */
export const TRADE = listed(
  "trade",
  `saw sawing lathe* turn turning mill milling drill drilling grind* weld* paint painting cut cutting
  cutter bend* press pressing punch* laser cnc edm polish* sanding assembl* pack packing packag* inspect* test testing
  check checking qc wash* clean* dry dryer drying cure curing oven furnace kiln bake baking heat harden* anneal* coat coating
  plating print printing printer bind binding fold folding mix mixer mixing fill filling finish finishing deburr* machining
  repair* disassembl* sharpen* reparatur demontage sew sewing cool cooling picking casting mo?lding molding etch* galvani* sage sagen drehen dreher* drehbank frase frasen
  fraserei bohren schleif* schweiss* lackier* zuschnitt schneiden biegen kanten presse pressen stanz* montage verpack* pruf*
  wasch* trockn* ofen harten beschicht* druck drucken entgraten scie sciage tour tournage fraisage fraiseuse percage perceuse
  rectif* soud* peinture decoupe pliage emballage control* lavage sechage four cuisson usinage finition sierra corte torno
  torneado fresa fresado* taladr* soldad* pintura plegad* prensa montaje embala* lavado secado horno mecanizado acabado sega
  taglio tornio tornitura fresatura foratura trapano rettifica saldatura verniciatura piegatura pressa montaggio imballaggio
  collaudo lavaggio forno finitura serra torneamento fresagem furacao furadeira retifica solda soldagem dobra montagem
  secagem usinagem acabamento pila ciecie tokar* toczenie frezar* frezowanie wiertar* wiercenie szlif* spawa* malowanie
  lakiernia giecie prasa montaz pakowanie kontrol* mycie suszenie piec hartowanie`,
);

/** What happened, as opposed to what is planned. */
export const ACTUAL = listed(
  "actual",
  "actual actuals ist real reel reelle reale effettivo realizado rzeczywist*",
);

/** A row that says when each machine can take its first job. */
export const FREE_FROM =
  /^(machines? |maschinen? )(free|frei)$|^(machines? |maschinen? )?((free|available|ready|frei|verfugbar|libres?|disponibles?|liber[ao]|disponibil[ei]|livres?|disponivel|woln[aye]|dostepn[aye]) (from|at|after|ab|des|a partir|desde|da|dal|dalle|od)|(busy|occupied|belegt|occupee?s?|ocupad[ao]s?|occupat[ao]|zajet[aye]) (until|till|to|bis|jusqu|hasta|fino|ate|do))\b/;

export const FROM = anyOf("from von de desde da z od previous before");
export const TO = anyOf("to nach zu auf a vers hacia para do na next after");

/** A machine that the job does not use. */
export const SKIP = new RegExp(
  `^([-‐-―−_/]+|\\./\\.|n[/.]? ?a\\.?|n/d|nd\\.?|no aplica|nie dotyczy)$|${listed("skip", "none nil skip entfallt kein keine neant aucun s/o ninguno nessuno nenhum brak").source}`,
);

const UNITS: [Unit, RegExp][] = [
  ["seconds", listed("seconds", "s sec secs second? second sek sekund* seg segundo*")],
  ["minutes", listed("minutes", "min mins mn minut minut? minutes minuten minutos minutach")],
  [
    "hours",
    listed(
      "hours",
      "h hr hrs hs hur hour hours std stunde stunden heure heures hora horas ora ore godz godzin*",
    ),
  ],
  ["days", listed("days", "d day days tag tage tagen jour jours dia dias giorno giorni gg dni dzien dniach")],
];

export function unitNamed(word: string): Unit | undefined {
  return UNITS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** Units of anything but time. */
export const OTHER_UNIT = listed(
  "otherUnit",
  `kg g t lb lbs mm cm km m2 m3 l ml pc pcs pieces ea stk stuck szt pz uds un eur usd gbp chf
  pln zl % € \\$ £`,
);

/** These words, and those of their kind in the other lists. */
function listed(kind: WordKind, words: string): RegExp {
  return anyOf(`${words} ${wordsOfKind(LISTS, kind)}`);
}
