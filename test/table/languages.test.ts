import { describe, expect, test } from "vitest";
import { readLabel } from "../../src/table/words/labels";
import { outline, problemOf } from "./tables";

describe.each([
  ["Chinese", "订单编号,车削时间(分钟),热处理(分钟),单价,交货期", "工单号,工序号,设备名称,加工时间（分钟）"],
  ["Japanese", "製番,切断（分）,組立（分）,単価,納期", "ジョブ番号,工程番号,機械名,加工時間（分）"],
  ["Korean", "주문번호,분쇄(분),조립(분),단가,납기일", "작업번호,공정번호,설비명,가공시간(분)"],
  [
    "Russian",
    "№ заказа,Резка (мин),Сборка (мин),Цена,Срок",
    "Заказ,Номер операции,Рабочий центр,Время (мин)",
  ],
  [
    "Turkish",
    "Sipariş No,Kesim (dk),Kaynak (dk),FİYAT,Teslim",
    "İş Emri,Operasyon No,İş Merkezi,İşlem Süresi (dk)",
  ],
  [
    "Dutch",
    "Ordernummer,Zagen (min),Lassen (min),Stukprijs,Leverdatum",
    "Werkorder,Stap,Werkplek,Bewerkingstijd (min)",
  ],
  ["Czech", "Číslo zakázky,Řezání (min),Lakovna (min),Náklady,Lhůta", "Zakázka,Operace,Pracoviště,Čas (min)"],
  [
    "Indonesian",
    "No Pesanan,Potong (menit),Jahit (menit),Harga,Jatuh Tempo",
    "Pesanan,Tahap,Mesin,Waktu Proses (menit)",
  ],
])("%s", (_, byJob, byStep) => {
  test("a row a job: the number, the price and the due time are no machines", () => {
    const problem = problemOf(`${byJob} // 17,3,4,9,20 // 12,5,6,7,30 // 31,2,8,4,25`);
    expect(problem).toMatchObject({ jobs: ["17", "12", "31"], unit: "minutes", due: [20, 30, 25] });
    expect(problem.times.join(" ")).toBe("3,4 5,6 2,8");
  });

  test("a row a step, all in numbers", () => {
    const problem = problemOf(`${byStep} // 7,2,5,4 // 7,1,8,3 // 9,1,8,5 // 9,2,5,6`);
    expect(outline(problem)).toBe("8, 5 | 7 3 4 | 9 5 6");
    expect(problem.unit).toBe("minutes");
  });
});

test.each([
  ["Odoo", "Manufacturing Order,Sequence,Work Center,Expected Duration,Real Duration,Quantity Done"],
  [
    "Odoo's field names",
    "production_id,sequence,workcenter_id,duration_expected,duration_percent,qty_produced",
  ],
  ["ERPNext", "Work Order,Sequence ID,Workstation,Time,Hour Rate,Completed Qty"],
  ["SAP", "Order,Operation/Activity,Work center,Standard value,Base quantity,Control key"],
  ["SAP's field names", "AUFNR,VORNR,ARBPL,VGW02,BMSCH,WERKS"],
])("a routing from %s", (_, header) => {
  const rows = "71,20,Mill,4,9,1 // 71,10,Saw,3,8,2 // 92,10,Saw,5,7,3 // 92,20,Mill,6,2,1";
  expect(outline(problemOf(`${header} // ${rows}`))).toBe("Saw, Mill | 71 3 4 | 92 5 6");
});

test.each(["Spray gun", "Jam filling", "分切", "분쇄", "加工時間", "시간"])("%s states no unit", (text) => {
  expect(readLabel(text).unit).toBeUndefined();
});

test("times carry their unit in any language", () => {
  expect(problemOf("Job,A,B // P,30分,2時間 // Q,1 saat,5 мин").times.join(" ")).toBe("30,120 60,5");
});
