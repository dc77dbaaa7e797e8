//! Where an account differs from what it becomes once a gateway's own objects are mirrored.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::{Value, json};
use uuid::Uuid;

use crate::account::TenantAccount;

#[derive(Debug, Serialize)]
pub struct Difference {
    pub tenant_id: Option<Uuid>,
    pub object_type: String,
    pub gateway_id: String,
    /// `exists` where one side lacks the whole object.
    pub field: String,
    pub ours: Value,
    pub theirs: Value,
}

impl Difference {
    /// The field of a draft that its gateway cannot issue. No repair mends that.
    pub const FINALIZATION_ERROR: &str = "finalization_error";
    /// An object that only the gateway has.
    pub fn unknown(object_type: &str, gateway_id: &str, tenant_id: Option<Uuid>) -> Self {
        Self {
            tenant_id,
            object_type: object_type.into(),
            gateway_id: gateway_id.into(),
            field: "exists".into(),
            ours: false.into(),
            theirs: true.into(),
        }
    }
}

impl TenantAccount {
    pub fn drift_from(&self, theirs: &Self) -> Vec<Difference> {
        let (ours, mut differences) = (self.outline(), Vec::new());
        differences.extend(theirs.invoices.iter().filter_map(|invoice| {
            Some(Difference {
                field: Difference::FINALIZATION_ERROR.into(),
                ours: Value::Null,
                theirs: invoice.finalization_error()?.into(),
                ..Difference::unknown(
                    "invoice",
                    invoice.gateway_invoice_id.as_ref()?,
                    Some(self.tenant.id),
                )
            })
        }));
        for ((object_type, id), their_fields) in theirs.outline() {
            let unknown = || Difference::unknown(object_type, id, Some(self.tenant.id));
            let Some(our_fields) = ours.get(&(object_type, id)) else {
                differences.push(unknown());
                continue;
            };
            for (field, value) in their_fields
                .as_object()
                .into_iter()
                .flatten()
                .filter(|(field, value)| our_fields[field] != **value)
            {
                differences.push(Difference {
                    field: field.clone(),
                    ours: our_fields[field].clone(),
                    theirs: value.clone(),
                    ..unknown()
                });
            }
        }
        differences
    }

    /// The fields that matter of each object that a gateway has an id for.
    fn outline(&self) -> BTreeMap<(&'static str, &String), Value> {
        let subscriptions = self.subscriptions.iter().filter_map(|each| {
            let fields = json!({
                "status": each.status,
                "amount": each.items.amount(),
                "quantity": each.items.quantity(),
                "period_end": each.period_end,
                "cancel_at": each.cancel_at,
                "collection_pause": each.collection_pause,
                "mrr": each.mrr(),
            });
            Some((
                ("subscription", each.gateway_subscription_id.as_ref()?),
                fields,
            ))
        });
        let invoices = self.invoices.iter().filter_map(|each| {
            let status = each.snapshot.as_ref()?.stage;
            let fields = json!({
                "status": status,
                "total": each.total,
                "paid": each.paid_amount,
                "credited": each.credited(),
                "due_date": each.due_date,
            });
            Some((("invoice", each.gateway_invoice_id.as_ref()?), fields))
        });
        let refunds = self
            .charges
            .iter()
            .flat_map(|charge| &charge.report.refunds)
            .map(|each| {
                (
                    ("refund", &each.id),
                    json!({ "status": each.status, "amount": each.amount }),
                )
            });
        let disputes = self.disputes.iter().map(|each| {
            (
                ("dispute", &each.gateway_dispute_id),
                json!({ "status": each.status }),
            )
        });
        let payments = self
            .payments
            .iter()
            .filter(|each| each.is_allocated())
            .filter_map(|each| {
                Some((
                    ("payment", each.gateway_payment_id.as_ref()?),
                    json!({ "status": each.status, "amount": each.amount }),
                ))
            });
        subscriptions
            .chain(invoices)
            .chain(payments)
            .chain(refunds)
            .chain(disputes)
            .collect()
    }
}
