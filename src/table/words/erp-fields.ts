// The fields of ERP systems' routings and work orders, by label and by technical name, where the usual words do
// not already say what they are. Model-written from the systems' field definitions, in the notation of languages.ts.
// What is made or booked so far, or what a time refers to, is a figure: it must pass for no quantity and no time.
import type { WordList } from "./word-list";

/** mrp.workorder and mrp.routing.workcenter. */
const ODOO: WordList = {
  quantity: "quantity_to_be_produced quantity_to_produce original_production_quantity",
  figure: `quantity_done quantity_ready qty_ready qty_produced qty_producing currently_produced_quantity carried_quantity
    duration_deviation duration_percent duration_computation progress_done`,
  time: "manual_duration default_duration time_cycle_manual",
  job: "manufacturing_order production_id",
  item: "bills_of_material bill_of_material bom",
  filler: "expected manufacturing",
};

/** Work Order Operation. */
const ERPNEXT: WordList = {
  money: "operating_cost hour_rate",
  figure: "completed_qty process_loss_qty",
  machine: "workstation_type",
};

/** The tables AFKO, AFVC and AFVV, and the production order API. Standard values 1 to 3 are set-up, machine and labour. */
const SAP: WordList = {
  quantity: "mgvrg",
  figure: "bmsch base_quantity confirmed_quantity confirmed_yield vgw03 standard_value_3 ism01 ism02 ism03",
  due: "basic_finish_date basic_finish latest_end_date ledd",
  setup: "vgw01 standard_value_1",
  time: "vgw02 standard_value_2 standard_value",
  machine: "arbpl centro_trabalho",
  step: "vornr operation_activity manufacturing_order_operation",
  remark: "steus control_key werks plant_code kostl cost_center meinh vge01 vge02 vge03 system_status",
  job: "aufnr",
  item: "matnr ltxa1 operation_short_text operation_text",
  id: "aufpl aplzl arbid rueck rmzhl plnnr plnal group_counter",
  filler: "mfg",
};

export const ERP_FIELDS = [ODOO, ERPNEXT, SAP];
